package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import org.jspecify.annotations.Nullable;

/**
 * What the filter has of a request's body.
 *
 * @param body the body, for the validator
 * @param missing why its content is not at hand, or null if it is or nobody needs it
 * @param flaw why it cannot be enforced, or null
 * @param extent how much of it is known to be here
 */
public record SentBody(
        Body body,
        @Nullable UncheckedReason missing,
        @Nullable Flaw flaw,
        BodyExtent extent) {
    public static final SentBody UNSEEN =
            new SentBody(new Body.Omitted(), UncheckedReason.BODY_UNAVAILABLE, null, BodyExtent.UNKNOWN);
    public static final SentBody NONE = new SentBody(Body.none(), null, null);
    public static final SentBody PRESENT = new SentBody(new Body.Omitted(), null, null);

    /** What keeps a body from being read. */
    public enum Flaw {
        TOO_LARGE,
        UPLOAD_TOO_LARGE,
        MALFORMED_UPLOAD
    }

    public SentBody(Body body, @Nullable UncheckedReason missing, @Nullable Flaw flaw) {
        this(body, missing, flaw, BodyExtent.WHOLE);
    }

    /** Returns what can be checked of a copy whose stream was not read to its end. */
    public static SentBody unfinished(Body.Bytes copy, @Nullable String contentType, boolean compressed) {
        return BodyExtent.showsItsEnd(copy, contentType, compressed)
                ? new SentBody(copy, null, null, BodyExtent.PROBABLY_WHOLE)
                : omitted(UncheckedReason.BODY_UNAVAILABLE);
    }

    /**
     * Returns what a declared length alone settles; null if the body has to be looked at.
     *
     * @param length -1 if none is declared
     */
    public static @Nullable SentBody byLength(long length, boolean contentNeeded, long limit) {
        if (length == 0) {
            return NONE;
        }
        if (length > 0 && !contentNeeded) {
            return PRESENT;
        }
        return length > limit ? omitted(UncheckedReason.OVER_LIMIT) : null;
    }

    /**
     * Returns what its headers say of a response that is not read. Reading even one byte could wait for ever.
     *
     * @param length -1 if none is declared
     */
    public static SentBody byHead(long length, @Nullable String contentType) {
        if (length >= 0 ? length == 0 : contentType == null) {
            return NONE;
        }
        return omitted(StreamTypes.includes(contentType) ? UncheckedReason.STREAMED : UncheckedReason.BODY_UNAVAILABLE);
    }

    /** Bytes that were announced and did not come have been read by an earlier filter: they are not missing. */
    public static SentBody of(Body.Bytes bytes, long declaredLength) {
        return bytes.isEmpty() && declaredLength > 0
                ? omitted(UncheckedReason.BODY_UNAVAILABLE)
                : new SentBody(bytes, null, null);
    }

    public static SentBody omitted(UncheckedReason why) {
        return new SentBody(new Body.Omitted(), why, why == UncheckedReason.OVER_LIMIT ? Flaw.TOO_LARGE : null);
    }
}
