package io.openapivalidation.webflux.internal.response;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.BodyCopy;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A log-only response. Every write goes on at once, and a copy is checked afterwards. */
public final class CopyingResponse extends CheckedResponse {
    /**
     * What the application has written last.
     *
     * @param coding its {@code Content-Encoding}, before the server or an earlier filter has added one of its own
     */
    private record Written(
            Supplier<SentBody> body, @Nullable String coding) {}

    private volatile @Nullable Written written;
    private volatile boolean upgraded;

    public CopyingResponse(ServerWebExchange exchange, ResponseCheck check) {
        super(exchange, check);
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
        if (isCommitted()) {
            return super.writeWith(body);
        }
        BodyCopy copy = new BodyCopy(newBuffer(), getHeaders());
        note(copy::take);
        return super.writeWith(copy.ofWritten(body));
    }

    @Override
    Mono<Void> writeUnseen(UncheckedReason why, Supplier<Mono<Void>> write, Runnable abandon) {
        if (!isCommitted()) {
            note(() -> SentBody.omitted(why));
        }
        return write.get();
    }

    @Override
    public Mono<Void> setComplete() {
        return Mono.defer(() -> {
            if (!isCommitted() && written == null) {
                upgraded = isHandshake();
                note(() -> SentBody.NONE);
            }
            return super.setComplete();
        });
    }

    private void note(Supplier<SentBody> body) {
        written = new Written(body, getHeaders().getFirst(HttpHeaders.CONTENT_ENCODING));
    }

    public boolean isWritten() {
        return written != null;
    }

    public boolean isUpgraded() {
        return upgraded;
    }

    /** Returns the response as it stands, with the headers that were set as late as at its commit. */
    public CapturedReply captured() {
        Written last = requireNonNullElse(written, new Written(() -> SentBody.NONE, null));
        Response.Builder head = Response.builder(WebResponses.statusOf(this));
        SpringHeaders.forEach(getHeaders(), (name, value) -> {
            if (last.coding() != null || !name.equalsIgnoreCase(HttpHeaders.CONTENT_ENCODING)) {
                head.header(name, value);
            }
        });
        return WebResponses.captured(
                WebResponses.withCookies(head, this), last.body().get(), contentType());
    }
}
