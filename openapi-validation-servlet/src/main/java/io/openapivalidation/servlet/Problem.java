package io.openapivalidation.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.openapivalidation.report.Violation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** A reply in the form of RFC 9457. */
record Problem(int status, String detail, List<Violation> violations) {
    static final Problem FAULT =
            new Problem(500, "The exchange could not be checked. The server's log has the cause.", List.of());
    static final Problem OVERLOADED =
            new Problem(503, "The server is holding too many bodies to check this one. Try again shortly.", List.of());

    static Problem of(ValidationFailure failure, boolean exposeResponseViolations) {
        List<Violation> violations = failure.report().violations();
        if (failure.direction() == ValidationFailure.Direction.RESPONSE) {
            return new Problem(
                    failure.status(),
                    "The server's response does not match its API description.",
                    exposeResponseViolations ? violations : List.of());
        }
        String more = violations.size() == 1 ? "" : " See violations for " + (violations.size() - 1) + " more.";
        return new Problem(failure.status(), violations.get(0).message() + more, violations);
    }

    void write(HttpServletResponse response) throws IOException {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", detail);
        if (!violations.isEmpty()) {
            ArrayNode array = json.putArray("violations");
            violations.forEach(violation -> array.addRawValue(new RawValue(violation.toJson())));
        }
        byte[] body = json.toString().getBytes(UTF_8);
        response.setStatus(status);
        if (status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", "1");
        }
        response.setContentType("application/problem+json");
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private String title() {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 413 -> "Content Too Large";
            case 415 -> "Unsupported Media Type";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
    }
}
