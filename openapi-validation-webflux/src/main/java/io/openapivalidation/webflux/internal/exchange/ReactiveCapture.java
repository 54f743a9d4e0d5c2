package io.openapivalidation.webflux.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.exchange.ResponseVerdict;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.response.CheckedResponse;
import io.openapivalidation.webflux.internal.response.CopyingResponse;
import io.openapivalidation.webflux.internal.response.HeldResponse;
import io.openapivalidation.webflux.internal.response.ReplyGate;
import io.openapivalidation.webflux.internal.response.ReplyReset;
import io.openapivalidation.webflux.internal.response.WebResponses;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Holds or copies the response as its check asks, and carries out the verdict. */
final class ReactiveCapture implements ReplyGate {
    private final ExchangeParts parts;
    private final ResponseCheck check;
    private final ReactiveRefusals refusals;
    private final ServerHttpResponse response;
    private volatile @Nullable ReplyReset reset;
    private volatile @Nullable HeldResponse held;
    private volatile @Nullable CopyingResponse copying;

    ReactiveCapture(ExchangeParts parts, ReactiveRefusals refusals) {
        this.parts = parts;
        this.check = parts.decisions().response();
        this.refusals = refusals;
        this.response = parts.web().getResponse();
    }

    /** Returns the exchange for the application to answer. */
    ServerWebExchange ofApplication(ServerWebExchange exchange) {
        return wrap(exchange, check.capture());
    }

    /** Returns the exchange to write the refusal of a request to. */
    ServerWebExchange ofRefusal(ServerWebExchange exchange) {
        return wrap(exchange, check.captureOfRefusal());
    }

    private ServerWebExchange wrap(ServerWebExchange exchange, ResponseCheck.Capture capture) {
        held = null;
        copying = null;
        if (capture == ResponseCheck.Capture.NONE) {
            return exchange;
        }
        CheckedResponse checked;
        if (capture == ResponseCheck.Capture.HOLD) {
            ReplyReset before = new ReplyReset(response);
            reset = before;
            HeldResponse holding = new HeldResponse(exchange, check, this, before);
            held = holding;
            checked = holding;
        } else {
            CopyingResponse copy = new CopyingResponse(exchange, check);
            copying = copy;
            checked = copy;
        }
        return exchange.mutate().response(checked.forApplication()).build();
    }

    /** Adds to the application's work the verdict on a reply that no write has shown: an empty one, or an exception with a status. */
    Mono<Void> judgeUnwritten(Mono<Void> application) {
        if (held == null) {
            return application;
        }
        return application
                .onErrorResume(failure -> {
                    HeldResponse holding = held;
                    if (holding == null || response.isCommitted() || !(failure instanceof ErrorResponse error)) {
                        return Mono.error(failure);
                    }
                    held = null;
                    return admits(ofErrorHandler(error.getStatusCode().value()))
                            .flatMap(admitted -> admitted ? Mono.error(failure) : Mono.empty());
                })
                .then(Mono.defer(() -> {
                    HeldResponse holding = held;
                    return holding == null ? Mono.empty() : holding.judgeIfUnwritten();
                }));
    }

    /** Error handlers lie outside all filters, so of their reply only the status is known. */
    private CapturedReply ofErrorHandler(int status) {
        Response.Builder head = SpringHeaders.copy(response.getHeaders(), Response.builder(status));
        return new CapturedReply(head.body(new Body.Omitted()).build(), UncheckedReason.BODY_UNAVAILABLE, true);
    }

    @Override
    public Mono<Boolean> admits(CapturedReply reply) {
        return parts.steps()
                .<ResponseVerdict>call(parts.warm() && check.isLight(reply), () -> check.judge(reply))
                .onErrorResume(fault ->
                        parts.steps().call(false, () -> new ResponseVerdict.UncheckableResponse(check.failed(fault))))
                .flatMap(this::carryOut);
    }

    private Mono<Boolean> carryOut(ResponseVerdict verdict) {
        if (verdict instanceof ResponseVerdict.SendAltered altered) {
            return rewrite(altered.response());
        }
        if (verdict instanceof ResponseVerdict.InvalidResponse invalid) {
            return refusals.replaceResponse(invalid.message(), requireNonNull(reset))
                    .thenReturn(false);
        }
        if (verdict instanceof ResponseVerdict.UncheckableResponse uncheckable) {
            return refusals.replaceResponse(uncheckable.reply(), requireNonNull(reset))
                    .thenReturn(false);
        }
        return Mono.just(true);
    }

    /** The message has the cookies among its headers. */
    private Mono<Boolean> rewrite(Response message) {
        response.setRawStatusCode(message.status());
        WebResponses.setHeaders(response, message.headers());
        response.getCookies().clear();
        return message.body() instanceof Body.Bytes bytes && !bytes.isEmpty()
                ? WebResponses.writeBody(response, bytes).thenReturn(false)
                : Mono.just(true);
    }

    /** Returns whether it is worth waiting for the commit, and possible: until then the status and headers may change. */
    boolean awaitsCommit(boolean failed) {
        ReplyReset before = reset;
        CopyingResponse copy = copying;
        return !response.isCommitted()
                && (before == null || before.runsCommitActions())
                && (failed || (copy != null && !copy.isWritten()));
    }

    /**
     * Checks a copied response, or notes why there was none to check.
     *
     * @param answered whether the application's own reply is the one that leaves
     * @param failure what the application has failed with, if it has
     */
    void end(boolean answered, @Nullable Throwable failure) {
        CopyingResponse copy = copying;
        HeldResponse holding = held;
        if ((copy != null && copy.isUpgraded()) || (holding != null && holding.isUpgraded())) {
            unchecked(UncheckedReason.STREAMED);
        } else if (copy != null && (answered || failure instanceof ErrorResponse)) {
            CapturedReply reply = answered ? copy.captured() : ofErrorHandler(WebResponses.statusOf(response));
            parts.steps().start(parts.warm() && check.isLight(reply), () -> check.observe(() -> reply));
        } else if (copy != null || (holding != null && !holding.isJudged())) {
            unchecked(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    private void unchecked(UncheckedReason reason) {
        parts.steps().start(true, () -> parts.decisions().findings().unchecked(reason));
    }
}
