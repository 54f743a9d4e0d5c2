package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.report.Violation;
import java.util.List;

/** A reply that a filter writes itself, as problem details. */
public record ProblemReply(ProblemDetails details) {
    public static final ProblemReply FAULT = new ProblemReply(
            new ProblemDetails(500, "The exchange could not be checked. The server's log has the cause.", List.of()));
    public static final ProblemReply OVERLOADED = new ProblemReply(new ProblemDetails(
            503, "The server is holding too many bodies to check this one. Try again shortly.", List.of()));

    public static final ProblemReply UPLOAD_NOT_STORED = new ProblemReply(
            new ProblemDetails(500, "The server could not store the upload. Its log has the cause.", List.of()));

    /** A client must not take the replacement of a response for a request that it can safely send again. */
    private static final String CARRIED_OUT =
            " The request was carried out, so sending it again may repeat its effect.";

    public static final ProblemReply RESPONSE_FAULT =
            ofResponse("The server's response could not be checked; its log has the cause.", List.of());
    public static final ProblemReply RESPONSE_OVERLOADED =
            ofResponse("The server is holding too many bodies to check its response.", List.of());

    public static ProblemReply of(InvalidMessage invalid, boolean exposeResponseViolations) {
        List<Violation> violations = invalid.report().violations();
        if (!invalid.isResponse()) {
            return new ProblemReply(ProblemDetails.ofRequest(invalid.report()));
        }
        return ofResponse(
                violations.stream().allMatch(violation -> violation.keyword().equals(Violation.LIMIT))
                        ? "The server's response is too large to be checked."
                        : "The server's response does not match its API description.",
                exposeResponseViolations ? violations : List.of());
    }

    /** Returns the reply for when an error handler of the user's has thrown. */
    public static ProblemReply ofFault(InvalidMessage invalid) {
        return invalid.isResponse() ? RESPONSE_FAULT : FAULT;
    }

    private static ProblemReply ofResponse(String detail, List<Violation> violations) {
        return new ProblemReply(new ProblemDetails(500, detail + CARRIED_OUT, violations));
    }

    /** Returns the reply, whose body is bytes. */
    public Response toResponse() {
        Response.Builder reply = Response.builder(details.status())
                .header("Content-Type", ProblemDetails.MEDIA_TYPE)
                .body(details.toJson());
        return (details.status() == 503 ? reply.header("Retry-After", "1") : reply).build();
    }
}
