package io.openapivalidation.servlet.internal.request;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Field;
import java.util.Map;

/**
 * The container's limits on a form that it turns into parameters. It cannot apply them to one that the filter has read, and
 * the servlet API does not tell them, so they are asked of the container's own objects. A negative one is none.
 */
record FormLimits(int bytes, int fields) {
    private static final FormLimits NONE = new FormLimits(-1, -1);

    static FormLimits of(ServletRequest request) {
        try {
            return switch (ServletContainer.of(request)) {
                case TOMCAT -> read(connectorOf(request), "getMaxPostSize", "getMaxParameterCount");
                case JETTY ->
                    read(
                            call(request.getServletContext(), "getContextHandler"),
                            "getMaxFormContentSize",
                            "getMaxFormKeys");
                // Undertow limits the stream itself.
                case UNDERTOW, OTHER -> NONE;
            };
        } catch (ReflectiveOperationException | RuntimeException unknownVersion) {
            return NONE;
        }
    }

    private static Object connectorOf(ServletRequest request) throws ReflectiveOperationException {
        if (request instanceof ServletRequestWrapper wrapper) {
            return connectorOf(wrapper.getRequest());
        }
        Field inner = request.getClass().getDeclaredField("request");
        inner.setAccessible(true);
        return call(inner.get(request), "getConnector");
    }

    private static FormLimits read(Object owner, String bytes, String fields) throws ReflectiveOperationException {
        return new FormLimits((Integer) call(owner, bytes), (Integer) call(owner, fields));
    }

    private static Object call(Object owner, String getter) throws ReflectiveOperationException {
        return owner.getClass().getMethod(getter).invoke(owner);
    }

    void checkSize(int length) {
        if (bytes >= 0 && length > bytes) {
            throw new OversizedFormException(bytes + " bytes");
        }
    }

    /** Tomcat counts each value, and Jetty each name. */
    void checkCount(Map<String, String[]> parameters, ServletContainer container) {
        int count = container == ServletContainer.TOMCAT
                ? parameters.values().stream().mapToInt(values -> values.length).sum()
                : parameters.size();
        if (fields >= 0 && count > fields) {
            throw new OversizedFormException(fields + " fields");
        }
    }
}
