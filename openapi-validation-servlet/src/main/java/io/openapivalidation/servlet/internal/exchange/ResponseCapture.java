package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.exchange.ResponseVerdict;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.servlet.internal.response.CapturedResponse;
import io.openapivalidation.servlet.internal.response.ReplyJudge;
import io.openapivalidation.servlet.internal.response.ServletResponses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Holds or copies the response as its check asks, and carries out the verdict. */
final class ResponseCapture implements ReplyJudge {
    private final Exchange exchange;
    private final ResponseCheck check;
    private final RefusalWriter refusals;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private @Nullable CapturedResponse captured;

    ResponseCapture(
            Exchange exchange, RefusalWriter refusals, HttpServletRequest request, HttpServletResponse response) {
        this.exchange = exchange;
        this.check = exchange.response();
        this.refusals = refusals;
        this.request = request;
        this.response = response;
    }

    /** Returns the response for the application to write to. */
    HttpServletResponse ofApplication() {
        return wrap(check.capture());
    }

    /** Returns the response to write the refusal of a request to. */
    HttpServletResponse ofRefusal() {
        return wrap(check.captureOfRefusal());
    }

    private HttpServletResponse wrap(ResponseCheck.Capture capture) {
        boolean hold = capture == ResponseCheck.Capture.HOLD;
        if (hold) {
            refusals.noteHeaders();
        }
        captured = capture == ResponseCheck.Capture.NONE ? null : new CapturedResponse(response, hold, this);
        return captured == null ? response : captured;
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
            exchange.findings().unchecked(answered ? UncheckedReason.STREAMED : UncheckedReason.BODY_UNAVAILABLE);
            reply.abandon();
        } else if (reply.isReplaceable()) {
            reply.end();
        } else {
            check.observe(reply::written);
        }
    }

    @Override
    public BodyBuffer newBuffer(int bytesPerUnit) {
        return check.newBuffer(bytesPerUnit);
    }

    @Override
    public boolean needsBody() {
        return check.needsBody(response.getStatus(), response.getContentType());
    }

    @Override
    public boolean admits(CapturedReply reply) throws IOException {
        try {
            return carryOut(check.judge(reply));
        } catch (RuntimeException | Error e) {
            refusals.replaceResponse(check.failed(e));
            return false;
        }
    }

    private boolean carryOut(ResponseVerdict verdict) throws IOException {
        if (verdict instanceof ResponseVerdict.SendAltered altered) {
            return ServletResponses.rewrite(response, altered.response(), refusals.notedHeaders());
        }
        if (verdict instanceof ResponseVerdict.InvalidResponse invalid) {
            refusals.replaceResponse(invalid.message(), request);
        } else if (verdict instanceof ResponseVerdict.UncheckableResponse uncheckable) {
            refusals.replaceResponse(uncheckable.reply());
        }
        return verdict instanceof ResponseVerdict.Send;
    }
}
