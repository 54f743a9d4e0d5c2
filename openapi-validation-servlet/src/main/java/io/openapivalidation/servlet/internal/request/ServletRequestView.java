package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.IncomingRequest;
import io.openapivalidation.http.Request;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a servlet request into the validator's. */
public final class ServletRequestView implements IncomingRequest {
    private final HttpServletRequest request;
    private final @Nullable String query;

    public ServletRequestView(HttpServletRequest request, @Nullable String query) {
        this.request = request;
        this.query = query;
    }

    public static RequestPath pathOf(HttpServletRequest request) {
        return new RequestPath(
                request.getRequestURI(),
                request.getContextPath(),
                request.getServletContext().getContextPath());
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public RequestPath path() {
        return pathOf(request);
    }

    @Override
    public boolean hasHeader(String name) {
        return request.getHeader(name) != null;
    }

    @Override
    public Request head(String path) {
        // A raw '#' is data to a container that accepts it, and would hide the rest from the validator.
        String url = (query == null ? path : path + "?" + query).replace("#", "%23");
        Request.Builder builder = Request.builder(request.getMethod(), url);
        List<String> seen = new ArrayList<>();
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            // Tomcat names a header once for each of its spellings, and gives all values each time.
            if (!isAmong(name, seen)) {
                seen.add(name);
                for (Enumeration<String> values = request.getHeaders(name); values.hasMoreElements(); ) {
                    String value = values.nextElement();
                    builder.header(name, name.equalsIgnoreCase("Content-Type") ? effectiveType(value, request) : value);
                }
            }
        }
        return builder.build();
    }

    private static boolean isAmong(String name, List<String> names) {
        for (String other : names) {
            if (other.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** A form is checked in the charset that the application will read it in, which an earlier filter may have forced. */
    private static String effectiveType(String contentType, HttpServletRequest request) {
        String encoding = FormText.isForm(contentType) ? Decoding.ofForm(request) : null;
        return encoding == null ? contentType : FormText.TYPE + ";charset=" + encoding;
    }
}
