package io.openapivalidation.webflux.internal.response;

import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.ReadAhead;
import java.util.function.Supplier;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * An enforced response. It is judged before the server sees any write: whole if its body matters, and otherwise by its status and
 * headers when the first chunk comes, which is when the server would have sent them.
 */
public final class HeldResponse extends CheckedResponse {
    private final ReplyGate gate;
    private final ReplyReset reset;
    private volatile boolean judged;
    private volatile boolean upgraded;

    public HeldResponse(ServerWebExchange exchange, ResponseCheck check, ReplyGate gate, ReplyReset reset) {
        super(exchange, check);
        this.gate = gate;
        this.reset = reset;
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
        return Mono.defer(() -> {
            if (isCommitted()) {
                return super.writeWith(body);
            }
            ReadAhead ahead = new ReadAhead(newBuffer());
            return ahead.read(body)
                    .doOnError(failure -> forget(ahead))
                    .flatMap(read -> judge(
                            read.body(-1), () -> super.writeWith(read.replayForWriting(bufferFactory())), read::close))
                    .doFinally(signal -> ahead.close());
        });
    }

    /** An error handler will write another reply, and must not find the headers of a body that broke off. */
    private void forget(ReadAhead ahead) {
        if (ahead.hasBegun()) {
            reset.clear();
            ahead.discard();
        } else {
            getHeaders().clearContentHeaders();
        }
    }

    @Override
    Mono<Void> writeUnseen(UncheckedReason why, Supplier<Mono<Void>> write, Runnable abandon) {
        return Mono.defer(() -> isCommitted() ? write.get() : judge(SentBody.omitted(why), write, abandon));
    }

    @Override
    public Mono<Void> setComplete() {
        return Mono.defer(() -> {
            if (!judged && !isCommitted() && isHandshake()) {
                upgraded = true;
                judged = true;
            }
            return judgeIfUnwritten().then(Mono.defer(super::setComplete));
        });
    }

    /** Judges a response for which the application has written nothing. */
    public Mono<Void> judgeIfUnwritten() {
        return judged || isCommitted() ? Mono.empty() : judge(SentBody.NONE, Mono::empty, () -> {});
    }

    private Mono<Void> judge(SentBody body, Supplier<Mono<Void>> write, Runnable abandon) {
        CapturedReply reply = captured(body);
        Mono<Boolean> admitted = check.missesHeader(reply.message())
                ? reset.runCommitActions().then(Mono.defer(() -> gate.admits(captured(body))))
                : gate.admits(reply);
        judged = true;
        return admitted.flatMap(sent -> sent ? write.get() : Mono.<Void>fromRunnable(abandon))
                .doOnError(failure -> judged = isCommitted());
    }

    private CapturedReply captured(SentBody body) {
        return WebResponses.captured(WebResponses.withCookies(WebResponses.head(this), this), body, contentType());
    }

    public boolean isJudged() {
        return judged;
    }

    public boolean isUpgraded() {
        return upgraded;
    }
}
