package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.http.Body;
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
 * @param extent how much of the body is known to be here
 */
public record CapturedReply(
        Response message, @Nullable UncheckedReason missing, boolean byContainer, BodyExtent extent) {
    public CapturedReply(Response message, @Nullable UncheckedReason missing, boolean byContainer) {
        this(message, missing, byContainer, BodyExtent.WHOLE);
    }

    /** Returns this reply without the content of its body, or as it is if there is no reason. */
    public CapturedReply lacking(@Nullable UncheckedReason why) {
        if (why == null) {
            return this;
        }
        Response.Builder head = Response.builder(message.status()).body(new Body.Omitted());
        message.headers().forEach(head::header);
        return new CapturedReply(head.build(), why, byContainer);
    }

    public static CapturedReply whole(Response message) {
        return new CapturedReply(message, null, false);
    }

    public CapturedReply with(Response other) {
        return new CapturedReply(other, missing, byContainer, extent);
    }
}
