package io.openapivalidation.enforcement.internal.message;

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
public record CapturedReply(Response message, @Nullable UncheckedReason missing, boolean byContainer) {

    public static CapturedReply whole(Response message) {
        return new CapturedReply(message, null, false);
    }

    public CapturedReply with(Response other) {
        return new CapturedReply(other, missing, byContainer);
    }
}
