package io.openapivalidation.webflux.internal.request;

import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;

/** An upload cannot be checked, through the fault of its sender. */
final class UploadRefusedException extends RuntimeException {
    private final SentBody.Flaw flaw;

    UploadRefusedException(SentBody.Flaw flaw) {
        super(flaw.name(), null, false, false);
        this.flaw = flaw;
    }

    SentBody body() {
        return new SentBody(
                new Body.Omitted(),
                flaw == SentBody.Flaw.MALFORMED_UPLOAD ? UncheckedReason.BODY_UNAVAILABLE : UncheckedReason.OVER_LIMIT,
                flaw);
    }
}
