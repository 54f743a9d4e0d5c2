package io.openapivalidation.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.internal.problem.ProblemDetails;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** A reply that the filter writes itself. */
record Problem(ProblemDetails details) {
    static final Problem FAULT = new Problem(
            new ProblemDetails(500, "The exchange could not be checked. The server's log has the cause.", List.of()));
    static final Problem OVERLOADED = new Problem(new ProblemDetails(
            503, "The server is holding too many bodies to check this one. Try again shortly.", List.of()));

    static Problem of(ValidationFailure failure, boolean exposeResponseViolations) {
        if (failure.direction() == ValidationFailure.Direction.REQUEST) {
            return new Problem(ProblemDetails.ofRequest(failure.report()));
        }
        return new Problem(new ProblemDetails(
                failure.status(),
                "The server's response does not match its API description.",
                exposeResponseViolations ? failure.report().violations() : List.of()));
    }

    void write(HttpServletResponse response) throws IOException {
        byte[] body = details.toJson().getBytes(UTF_8);
        response.setStatus(details.status());
        if (details.status() == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", "1");
        }
        response.setContentType(ProblemDetails.MEDIA_TYPE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
