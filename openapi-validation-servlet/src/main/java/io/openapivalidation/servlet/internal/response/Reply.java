package io.openapivalidation.servlet.internal.response;

import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import org.jspecify.annotations.Nullable;

/**
 * What the filter has of a response.
 *
 * @param message the response, for the validator
 * @param missing why the content of its body is not at hand, or null if it is
 * @param byContainer whether the container writes it, for {@code sendError} or {@code sendRedirect}, so that only its
 *     status is known
 */
public record Reply(Response message, @Nullable UncheckedReason missing, boolean byContainer) {

    public static Reply whole(Response message) {
        return new Reply(message, null, false);
    }

    public Reply with(Response other) {
        return new Reply(other, missing, byContainer);
    }
}
