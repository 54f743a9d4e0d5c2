package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.http.Request;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a servlet request into the validator's. */
public final class Requests {
    private Requests() {}

    /** Returns the request without its body. */
    public static Request head(HttpServletRequest request, String path, @Nullable String query) {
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
        String encoding = Forms.isForm(contentType) ? Decoding.ofForm(request) : null;
        return encoding == null ? contentType : Forms.TYPE + ";charset=" + encoding;
    }
}
