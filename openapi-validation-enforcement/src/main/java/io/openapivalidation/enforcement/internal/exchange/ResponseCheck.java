package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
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

    /** Returns how to treat the reply that refuses the request. */
    public Capture captureOfRefusal() {
        return sampled && options.validateResponseErrors() ? Capture.COPY : Capture.NONE;
    }

    boolean givesExamples() {
        return alterations.givesExamples();
    }

    /** Returns a buffer for bytes, which are units of 1, or for characters, which are units of 2. */
    public BodyBuffer newBuffer(int bytesPerUnit) {
        return new BodyBuffer((long) options.validator().maxResponseBodySize() * bytesPerUnit, memory);
    }

    /** Returns whether the bytes of such a response matter. */
    public boolean needsBody(int status, @Nullable String contentType) {
        try {
            return (sampled && operation().readsResponseBody(status, contentType))
                    || alterations.needsBody(status, contentType);
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            return true;
        }
    }

    /** Checks a response that has left already. It throws nothing. */
    public void observe(Supplier<CapturedReply> reply) {
        if (sampled) {
            findings.harmlessly(() -> findings.observeResponse(validate(reply.get())));
        }
    }

    /** Decides on a response that can still be replaced. What it throws goes to {@link #failed}. */
    public ResponseVerdict judge(CapturedReply written) {
        CapturedReply reply = alterations.any() ? findings.timed(() -> alterations.apply(written)) : written;
        boolean unstripped = alterations.leavesUnstripped(reply);
        boolean enforced = unstripped || reply.message().status() < 400 || options.validateResponseErrors();
        if (enforced && reply.missing() == UncheckedReason.OVERLOADED) {
            findings.unchecked(UncheckedReason.OVERLOADED);
            return new ResponseVerdict.UncheckableResponse(ProblemReply.OVERLOADED);
        }
        if (sampled || unstripped) {
            ValidationReport report = withOwnFindings(validate(reply), reply, unstripped);
            if (enforced && !report.isValid()) {
                return new ResponseVerdict.InvalidResponse(findings.failResponse(report));
            }
            findings.observeResponse(report);
        }
        return Objects.equals(reply.message(), written.message())
                ? ResponseVerdict.SEND
                : new ResponseVerdict.SendAltered(reply.message());
    }

    /** Returns the reply that replaces a response whose check, or a handler of the user's, has thrown. */
    public ProblemReply failed(Throwable fault) {
        findings.fault(fault);
        return ProblemReply.FAULT;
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
