package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.internal.buffer.BufferBudget;
import io.openapivalidation.servlet.internal.response.CapturedResponse;
import io.openapivalidation.servlet.internal.response.Reply;
import io.openapivalidation.servlet.internal.response.ReplyJudge;
import io.openapivalidation.servlet.internal.response.Responses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks one response. An enforced response is held back until it is judged: whole if its body matters, and otherwise by
 * its status and headers, just before the first bytes leave. In log-only mode it is copied and judged afterwards.
 */
final class ResponseCheck implements ReplyJudge {
    private final Target target;
    private final FilterOptions options;
    private final boolean sampled;
    private final Findings findings;
    private final Refusals refusals;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final BufferBudget.Lease memory;
    private final Alterations alterations;
    private @Nullable CapturedResponse captured;

    ResponseCheck(
            Target target,
            double draw,
            Findings findings,
            Refusals refusals,
            HttpServletRequest request,
            HttpServletResponse response,
            BufferBudget.Lease memory) {
        this.target = target;
        this.options = target.options();
        this.sampled = target.plan().response().modeAt(draw) != Mode.OFF;
        this.findings = findings;
        this.refusals = refusals;
        this.request = request;
        this.response = response;
        this.memory = memory;
        this.alterations = new Alterations(target);
    }

    /** Returns the response for the application to write to. */
    HttpServletResponse capture() {
        if (!sampled && !alterations.any()) {
            return response;
        }
        boolean hold = target.plan().response().enforces();
        if (hold) {
            refusals.noteHeaders();
        }
        return newCapture(hold);
    }

    /** Returns the response to write the refusal of a request to. */
    HttpServletResponse captureRefusal() {
        captured = null;
        return sampled && options.validateResponseErrors ? newCapture(false) : response;
    }

    private CapturedResponse newCapture(boolean hold) {
        captured = new CapturedResponse(response, hold, this, options.validator.maxResponseBodySize(), memory);
        return captured;
    }

    boolean givesExamples() {
        return alterations.givesExamples();
    }

    void suspend() throws IOException {
        if (captured != null) {
            captured.suspend();
        }
    }

    HttpServletResponse resume(HttpServletResponse dispatched) {
        return captured == null ? dispatched : captured.resume(dispatched);
    }

    void end(boolean answered) throws IOException {
        CapturedResponse reply = captured;
        if (reply == null || reply.isJudged()) {
            return;
        }
        if (!answered || response.getStatus() == HttpServletResponse.SC_SWITCHING_PROTOCOLS) {
            findings.unchecked(answered ? UncheckedReason.STREAMED : UncheckedReason.BODY_UNAVAILABLE);
            reply.abandon();
        } else if (reply.isReplaceable()) {
            reply.end();
        } else if (sampled) {
            findings.harmlessly(() -> findings.observeResponse(validate(reply.written())));
        }
    }

    @Override
    public boolean needsBody() {
        int status = response.getStatus();
        String type = response.getContentType();
        try {
            return (sampled && operation().readsResponseBody(status, type)) || alterations.needsBody(status, type);
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            return true;
        }
    }

    @Override
    public boolean admits(Reply reply) throws IOException {
        try {
            return judge(reply);
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            refusals.replaceResponse(Problem.FAULT);
            return false;
        }
    }

    private boolean judge(Reply written) throws IOException {
        Reply reply = alterations.any() ? findings.timed(() -> alterations.apply(written)) : written;
        boolean unstripped = alterations.leavesUnstripped(reply);
        boolean enforced = unstripped || reply.message().status() < 400 || options.validateResponseErrors;
        if (enforced && reply.missing() == UncheckedReason.OVERLOADED) {
            findings.unchecked(UncheckedReason.OVERLOADED);
            refusals.replaceResponse(Problem.OVERLOADED);
            return false;
        }
        if (sampled || unstripped) {
            ValidationReport report = withOwnFindings(validate(reply), reply, unstripped);
            if (enforced && !report.isValid()) {
                refusals.replaceResponse(findings.fail(ValidationFailure.Direction.RESPONSE, report), request);
                return false;
            }
            findings.observeResponse(report);
        }
        return Objects.equals(reply.message(), written.message())
                || Responses.rewrite(response, reply.message(), refusals.notedHeaders());
    }

    private ValidationReport withOwnFindings(ValidationReport report, Reply reply, boolean unstripped) {
        if (reply.missing() == UncheckedReason.OVER_LIMIT) {
            String message = "The response body must be at most " + options.validator.maxResponseBodySize()
                    + " bytes; raise response.max-body-size, or send less.";
            return report.and(Reports.tooLarge(operation(), ErrorCode.INVALID_RSP, "/response/body", message));
        }
        if (unstripped && report.isValid()) {
            String message =
                    "The response body must be whole, well-formed JSON and not streamed, so that its properties can be stripped.";
            return report.and(Reports.own(operation(), ErrorCode.INVALID_RSP, "/response/body", "strip", message)
                    .build());
        }
        return report;
    }

    private ValidationReport validate(Reply reply) {
        ValidationReport report = findings.timed(() -> target.route().validateResponse(reply.message()));
        if (reply.byContainer()) {
            findings.unchecked(UncheckedReason.BODY_UNAVAILABLE);
            return Reports.keeping(report, violation -> violation.location().equals("/response/status"));
        }
        return Reports.explaining(report, reply.missing());
    }

    private Operation operation() {
        return requireNonNull(target.operation());
    }
}
