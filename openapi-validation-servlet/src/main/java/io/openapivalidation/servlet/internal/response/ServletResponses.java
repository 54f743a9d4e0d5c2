package io.openapivalidation.servlet.internal.response;

import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads and writes the container's response as a value. */
public final class ServletResponses {
    public static final String CODING = "Content-Encoding";

    private ServletResponses() {}

    /** Returns the status and headers, without the length, which containers keep to themselves. */
    public static Response.Builder head(HttpServletResponse response) {
        return head(response, response.getStatus(), true);
    }

    static Response.Builder head(HttpServletResponse response, int status, boolean withCoding) {
        Response.Builder head = Response.builder(status);
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : response.getHeaderNames()) {
            boolean leftOut = name.equalsIgnoreCase("Content-Type")
                    || name.equalsIgnoreCase("Content-Length")
                    || (!withCoding && name.equalsIgnoreCase(CODING));
            if (!leftOut && seen.add(name)) {
                response.getHeaders(name).forEach(value -> head.header(name, value));
            }
        }
        String type = response.getContentType();
        return type == null ? head : head.header("Content-Type", type);
    }

    public static void write(HttpServletResponse response, ProblemReply problem) throws IOException {
        Response reply = problem.toResponse();
        Body.Bytes body = (Body.Bytes) reply.body();
        response.setStatus(reply.status());
        reply.headers().forEach(response::setHeader);
        response.setContentLength(body.length());
        response.getOutputStream().write(body.array(), 0, body.length());
    }

    /** Sets the wanted headers, in place of any values that they have. */
    public static void setHeaders(HttpServletResponse response, Headers headers, Predicate<String> wanted) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, value) -> {
            if (!wanted.test(name)) {
                return;
            }
            if (seen.add(name)) {
                response.setHeader(name, value);
            } else {
                response.addHeader(name, value);
            }
        });
    }

    /**
     * Makes the response into this message. Servlet 6.0 has no way to remove a header but to reset.
     *
     * @param before the headers that earlier filters had set; one that has announced a content coding will still apply it
     * @return whether the body is still the application's to write
     */
    public static boolean rewrite(HttpServletResponse response, Response message, Headers before) throws IOException {
        response.reset();
        setHeaders(response, before, CODING::equalsIgnoreCase);
        response.setStatus(message.status());
        setHeaders(response, message.headers(), name -> true);
        if (!(message.body() instanceof Body.Bytes bytes)) {
            return true;
        }
        if (!bytes.isEmpty()) {
            response.setContentLength(bytes.length());
            response.getOutputStream().write(bytes.array(), 0, bytes.length());
        }
        return bytes.isEmpty() && message.headers().first("Content-Type").isPresent();
    }
}
