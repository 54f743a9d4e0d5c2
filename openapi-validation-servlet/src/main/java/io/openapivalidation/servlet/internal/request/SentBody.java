package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * What the filter has of a request's body.
 *
 * @param body the body, for the validator
 * @param missing why its content is not at hand, or null if it is or nobody needs it
 * @param flaw why it cannot be enforced, or null
 */
public record SentBody(
        Body body,
        @Nullable UncheckedReason missing,
        @Nullable Flaw flaw) {
    static final SentBody NONE = new SentBody(Body.none(), null, null);
    static final SentBody PRESENT = new SentBody(new Body.Omitted(), null, null);

    /** What keeps a body from being read. */
    public enum Flaw {
        TOO_LARGE,
        UPLOAD_TOO_LARGE,
        MALFORMED_UPLOAD
    }

    /** Returns what the headers alone settle; null if the body has to be looked at. */
    public static @Nullable SentBody withoutReading(HttpServletRequest request, boolean contentNeeded, int limit) {
        long length = request.getContentLengthLong();
        String type = request.getContentType();
        if (length == 0) {
            return NONE;
        }
        if (length > 0 && !contentNeeded) {
            return PRESENT;
        }
        if (Uploads.isMultipart(type)) {
            return null;
        }
        if (length > limit) {
            return omitted(UncheckedReason.OVER_LIMIT);
        }
        // Only HTTP/1 needs a header to announce a body, and a container that inflates one takes that header away.
        boolean unannounced = length < 0
                && request.getHeader("Transfer-Encoding") == null
                && request.getProtocol().startsWith("HTTP/1");
        return unannounced && type == null && !contentNeeded ? NONE : null;
    }

    /** Bytes that were announced and did not come have been read by an earlier filter: they are not missing. */
    static SentBody of(Body.Bytes bytes, HttpServletRequest request) {
        return bytes.isEmpty() && request.getContentLengthLong() > 0
                ? omitted(UncheckedReason.BODY_UNAVAILABLE)
                : new SentBody(bytes, null, null);
    }

    static SentBody omitted(UncheckedReason why) {
        return new SentBody(new Body.Omitted(), why, why == UncheckedReason.OVER_LIMIT ? Flaw.TOO_LARGE : null);
    }
}
