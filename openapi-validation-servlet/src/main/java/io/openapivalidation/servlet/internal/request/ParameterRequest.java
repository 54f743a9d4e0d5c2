package io.openapivalidation.servlet.internal.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request whose four parameter methods all answer from one map, which a subclass derives from the wrapped one's. */
abstract class ParameterRequest extends HttpServletRequestWrapper {
    private @Nullable Map<String, String[]> parameters;
    private @Nullable String derivedForQuery;

    ParameterRequest(HttpServletRequest request) {
        super(request);
    }

    /** Returns whether {@link #alter} changes anything. */
    abstract boolean altersParameters();

    /** Changes a copy of the wrapped request's parameters. */
    abstract void alter(Map<String, String[]> parameters);

    @Override
    public final Map<String, String[]> getParameterMap() {
        if (!altersParameters()) {
            return super.getParameterMap();
        }
        // Tomcat slips the parameters of a forward or an include in beneath this wrapper.
        String query = super.getQueryString() + getAttribute(jakarta.servlet.RequestDispatcher.INCLUDE_QUERY_STRING);
        if (parameters == null || !query.equals(derivedForQuery)) {
            Map<String, String[]> derived = new LinkedHashMap<>(super.getParameterMap());
            alter(derived);
            parameters = Collections.unmodifiableMap(derived);
            derivedForQuery = query;
        }
        return parameters;
    }

    @Override
    public final @Nullable String getParameter(String name) {
        if (!altersParameters()) {
            return super.getParameter(name);
        }
        String[] values = getParameterMap().get(name);
        return values == null || values.length == 0 ? null : values[0];
    }

    @Override
    public final String @Nullable [] getParameterValues(String name) {
        if (!altersParameters()) {
            return super.getParameterValues(name);
        }
        String[] values = getParameterMap().get(name);
        return values == null ? null : values.clone();
    }

    @Override
    public final Enumeration<String> getParameterNames() {
        return altersParameters() ? Collections.enumeration(getParameterMap().keySet()) : super.getParameterNames();
    }
}
