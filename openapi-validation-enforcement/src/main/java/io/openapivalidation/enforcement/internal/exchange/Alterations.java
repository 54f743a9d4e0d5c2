package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.EssentialHeaders;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the document may change in an enforced response before it is checked: examples, headers, properties. */
final class Alterations {
    private static final int PARTIAL_CONTENT = 206;
    private static final int NOT_IMPLEMENTED = 501;

    private final ExchangeTarget target;
    private final boolean examples;
    private final boolean stripHeaders;
    private final boolean stripProperties;

    Alterations(ExchangeTarget target) {
        this.target = target;
        boolean enforced = target.plan().response().enforces();
        this.examples = enforced && target.options().responseExamples();
        this.stripHeaders = enforced && target.options().stripResponseHeaders();
        this.stripProperties = enforced && target.options().stripResponseProperties();
    }

    boolean any() {
        return examples || stripHeaders || stripProperties;
    }

    boolean givesExamples() {
        return examples;
    }

    boolean needsBody(int status, @Nullable String contentType) {
        return (examples && status == NOT_IMPLEMENTED) || strips(status, contentType);
    }

    CapturedReply apply(CapturedReply written) {
        CapturedReply reply = written;
        if (examples && isUnanswered(reply.message())) {
            reply = operation()
                    .exampleResponse(target.message())
                    .map(CapturedReply::whole)
                    .orElse(reply);
        }
        if (stripHeaders) {
            Response message = reply.message();
            reply = reply.with(
                    EssentialHeaders.keepOnly(message, operation().declaredResponseHeaders(message.status())));
        }
        if (reply.missing() == null && shouldBeStripped(reply)) {
            CapturedReply unstripped = reply;
            Optional<Response> stripped = reply.message().status() == PARTIAL_CONTENT
                    ? Optional.empty()
                    : operation().stripProperties(reply.message());
            reply = stripped.map(reply::with)
                    .orElseGet(() -> new CapturedReply(unstripped.message(), UncheckedReason.BODY_UNAVAILABLE, false));
        }
        return reply;
    }

    /** Returns whether a reply that {@link #apply} has returned may still hold what should have been stripped. */
    boolean leavesUnstripped(CapturedReply reply) {
        return reply.missing() != null && shouldBeStripped(reply);
    }

    private boolean isUnanswered(Response message) {
        int status = message.status();
        if (status == NOT_IMPLEMENTED) {
            return true;
        }
        boolean nothing = message.body().isEmpty()
                && message.headers().first("Content-Type").isEmpty();
        if (!nothing || status / 100 != 2 || target.message().method().equals("HEAD")) {
            return false;
        }
        // A method that does nothing leaves the status at 200, also where the document has 201.
        return operation().declaresResponseContent(status)
                || (status == 200
                        && !operation().declaredResponses().contains("200")
                        && operation().declaresResponseContent(201));
    }

    private boolean shouldBeStripped(CapturedReply reply) {
        Response message = reply.message();
        return stripProperties
                && !reply.byContainer()
                && !message.body().isEmpty()
                && strips(
                        message.status(),
                        message.headers().first("Content-Type").orElse(null));
    }

    /** Ranges would hand out a body piece by piece, so they count as the body that they are cut from. */
    private boolean strips(int status, @Nullable String contentType) {
        if (!stripProperties) {
            return false;
        }
        if (status != PARTIAL_CONTENT) {
            return operation().canStrip(status, contentType);
        }
        boolean severalRanges = contentType != null && contentType.startsWith("multipart/byteranges");
        return operation().canStrip(200, severalRanges ? "application/json" : contentType);
    }

    private Operation operation() {
        return requireNonNull(target.operation());
    }
}
