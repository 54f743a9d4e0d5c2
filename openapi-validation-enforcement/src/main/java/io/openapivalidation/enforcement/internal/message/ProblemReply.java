package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.problem.ProblemDetails;
import java.util.List;

/** A reply that a filter writes itself, as problem details. */
public record ProblemReply(ProblemDetails details) {
    public static final ProblemReply FAULT = new ProblemReply(
            new ProblemDetails(500, "The exchange could not be checked. The server's log has the cause.", List.of()));
    public static final ProblemReply OVERLOADED = new ProblemReply(new ProblemDetails(
            503, "The server is holding too many bodies to check this one. Try again shortly.", List.of()));

    public static ProblemReply of(InvalidMessage invalid, boolean exposeResponseViolations) {
        if (!invalid.isResponse()) {
            return new ProblemReply(ProblemDetails.ofRequest(invalid.report()));
        }
        return new ProblemReply(new ProblemDetails(
                invalid.status(),
                "The server's response does not match its API description.",
                exposeResponseViolations ? invalid.report().violations() : List.of()));
    }

    /** Returns the reply, whose body is bytes. */
    public Response toResponse() {
        Response.Builder reply = Response.builder(details.status())
                .header("Content-Type", ProblemDetails.MEDIA_TYPE)
                .body(details.toJson());
        return (details.status() == 503 ? reply.header("Retry-After", "1") : reply).build();
    }
}
