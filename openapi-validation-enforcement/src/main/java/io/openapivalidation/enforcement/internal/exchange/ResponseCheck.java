package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.OverLimitAction;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.memory.CheckRoom;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks one response. An enforced response is held back until it is judged: whole if its body matters, and otherwise by
 * its status and headers, just before the first bytes leave. In log-only mode it is copied and judged afterwards.
 */
public final class ResponseCheck {
    /** What an adapter does with the bytes that are written. */
    public enum Capture {
        /** They pass untouched. */
        NONE,
        /** They pass at once, and a copy goes to {@link #observe}. */
        COPY,
        /** They wait for {@link #judge}. */
        HOLD
    }

    private final ExchangeTarget target;
    private final EnforcementOptions options;
    private final boolean sampled;
    private final ExchangeFindings findings;
    private final BufferBudget.Lease memory;
    private final Alterations alterations;

    ResponseCheck(ExchangeTarget target, double draw, ExchangeFindings findings, BufferBudget.Lease memory) {
        this.target = target;
        this.options = target.options();
        this.sampled = target.plan().response().modeAt(draw) != ValidationMode.OFF;
        this.findings = findings;
        this.memory = memory;
        this.alterations = new Alterations(target);
    }

    /** Returns how to treat the application's response. */
    public Capture capture() {
        if (!sampled && !alterations.any()) {
            return Capture.NONE;
        }
        return target.plan().response().enforces() ? Capture.HOLD : Capture.COPY;
    }

    /** Returns whether a client holds back a response for {@link #judge}. An error is the caller's to handle, whatever it looks like. */
    public boolean holdsReceived(int status) {
        return capture() == Capture.HOLD && status < 400;
    }

    /** Returns how to treat the reply that refuses the request. */
    public Capture captureOfRefusal() {
        return sampled && options.validateResponseErrors() ? Capture.COPY : Capture.NONE;
    }

    boolean givesExamples() {
        return alterations.givesExamples();
    }

    /** Returns a buffer for bytes, which are units of 1, or for characters, which are units of 2. */
    public BodyBuffer newBuffer(int bytesPerUnit) {
        return new BodyBuffer(
                (long) options.validator().maxResponseBodySize() * bytesPerUnit,
                memory,
                target.plan().response().enforces());
    }

    /** Returns whether the bytes of such a response matter. */
    public boolean needsBody(int status, @Nullable String contentType) {
        try {
            return (sampled
                            && (operation().readsResponseBody(status, contentType)
                                    || isWorthASketch(status, contentType)))
                    || alterations.needsBody(status, contentType);
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            return true;
        }
    }

    /** An undeclared JSON body has no schema to meet, but its types and names let a report suggest one. */
    private boolean isWorthASketch(int status, @Nullable String contentType) {
        return capture() == Capture.COPY
                && status < 500
                && contentType != null
                && !operation().declaresResponseContent(status)
                && isJson(contentType);
    }

    private static boolean isJson(String contentType) {
        MediaType type = MediaType.parse(contentType);
        return type != null && type.isJson();
    }

    /** Checks a response that has left already. It throws nothing. */
    public void observe(Supplier<CapturedReply> captured) {
        if (sampled) {
            findings.harmlessly(() -> {
                CapturedReply reply = captured.get();
                try (CheckRoom room = roomFor(reply, false)) {
                    ValidationReport report = validate(reply.lacking(room.lack()));
                    if (reply.extent().makesSenseOf(report)) {
                        findings.observeResponse(report);
                    } else {
                        findings.observeResponse(validate(reply.lacking(UncheckedReason.BODY_UNAVAILABLE)));
                    }
                }
            });
        }
    }

    /** Returns whether checking this response is quick and never waits, so that an event loop may do it. */
    public boolean isLight(CapturedReply reply) {
        return CheckRoom.isLight(reply.message().headers(), reply.message().body())
                && !(options.validator().hasDecoders()
                        && CheckRoom.hasContent(reply.message().body()));
    }

    /** Returns whether a header that the document declares is absent, so that one which is set late could change the verdict. */
    public boolean missesHeader(Response head) {
        for (String name : operation().declaredResponseHeaders(head.status())) {
            if (head.headers().all(name).isEmpty()) {
                return sampled;
            }
        }
        return false;
    }

    private CheckRoom roomFor(CapturedReply reply, boolean enforced) {
        Response message = reply.message();
        boolean read = isLight(reply)
                || needsBody(
                        message.status(),
                        message.headers().first("Content-Type").orElse(null));
        return findings.timed(() -> CheckRoom.take(
                message.headers(),
                read ? message.body() : Body.none(),
                options.validator().maxResponseBodySize(),
                memory,
                enforced));
    }

    /** Decides on a response that can still be replaced. What it throws goes to {@link #failed}. */
    public ResponseVerdict judge(CapturedReply written) {
        try (CheckRoom room = roomFor(written, true)) {
            CapturedReply held = written.lacking(room.lack());
            CapturedReply reply = alterations.any() ? findings.timed(() -> alterations.apply(held)) : held;
            ResponseVerdict refusal = refusalOf(reply);
            if (refusal != null) {
                return refusal;
            }
            return Objects.equals(reply.message(), held.message())
                    ? ResponseVerdict.SEND
                    : new ResponseVerdict.SendAltered(reply.message());
        }
    }

    /** The request has been carried out, so a response that merely could not be checked passes, unless it must not. */
    private @Nullable ResponseVerdict refusalOf(CapturedReply reply) {
        boolean unstripped = alterations.leavesUnstripped(reply);
        if (!sampled && !unstripped) {
            return null;
        }
        boolean enforced = unstripped || reply.message().status() < 400 || options.validateResponseErrors();
        boolean mustBeChecked = unstripped || options.responseOverLimit() == OverLimitAction.REFUSE;
        if (enforced && mustBeChecked && reply.missing() == UncheckedReason.OVERLOADED) {
            findings.unchecked(UncheckedReason.OVERLOADED);
            return new ResponseVerdict.UncheckableResponse(ProblemReply.RESPONSE_OVERLOADED);
        }
        ValidationReport checked = validate(reply);
        ValidationReport report =
                mustBeChecked ? withOwnFindings(checked, reply, unstripped) : ReportEdits.withoutLimits(checked);
        if (enforced && !report.isValid()) {
            return new ResponseVerdict.InvalidResponse(
                    findings.failResponse(report, reply.message().status()));
        }
        findings.observeResponse(report);
        return null;
    }

    /** Returns the reply that replaces a response whose check, or a handler of the user's, has thrown. */
    public ProblemReply failed(Throwable fault) {
        findings.fault(fault);
        return ProblemReply.RESPONSE_FAULT;
    }

    private ValidationReport withOwnFindings(ValidationReport report, CapturedReply reply, boolean unstripped) {
        if (reply.missing() == UncheckedReason.OVER_LIMIT) {
            String message = "The response body must be at most "
                    + options.validator().maxResponseBodySize() + " bytes; raise response.max-body-size, or send less.";
            return report.and(ReportEdits.tooLarge(operation(), ErrorCode.INVALID_RSP, "/response/body", message));
        }
        if (unstripped && report.isValid()) {
            String message =
                    "The response body must be whole, well-formed JSON and not streamed, so that its properties can be stripped.";
            return report.and(ReportEdits.own(operation(), ErrorCode.INVALID_RSP, "/response/body", "strip", message)
                    .build());
        }
        return report;
    }

    private ValidationReport validate(CapturedReply reply) {
        ValidationReport report = findings.timed(() -> target.route().validateResponse(reply.message()));
        if (reply.byContainer()) {
            findings.unchecked(UncheckedReason.BODY_UNAVAILABLE);
            return ReportEdits.keeping(report, violation -> violation.location().equals("/response/status"));
        }
        return ReportEdits.explaining(report, reply.missing());
    }

    private Operation operation() {
        return requireNonNull(target.operation());
    }
}
