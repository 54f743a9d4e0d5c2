package io.openapivalidation.webflux.internal.response;

import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.ReadAhead;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A response whose writes go by its check. It extends Spring's decorator, through which alone a WebSocket finds the server's own. */
public abstract class CheckedResponse extends ServerHttpResponseDecorator {
    private static final int FILE_CHUNK = 16 * 1024;

    final ResponseCheck check;
    private final boolean wantsUpgrade;

    CheckedResponse(ServerWebExchange exchange, ResponseCheck check) {
        super(exchange.getResponse());
        this.check = check;
        this.wantsUpgrade = "websocket"
                .equalsIgnoreCase(SpringHeaders.first(exchange.getRequest().getHeaders(), HttpHeaders.UPGRADE));
    }

    /** Returns this response for the application, which can send files without copying them if the server can. */
    public final ServerHttpResponse forApplication() {
        return getDelegate() instanceof ZeroCopyHttpOutputMessage files ? new WithFiles(this, files) : this;
    }

    /** Sends a body that the check does not see. */
    abstract Mono<Void> writeUnseen(UncheckedReason why, Supplier<Mono<Void>> write, Runnable abandon);

    @Override
    public final Mono<Void> writeAndFlushWith(Publisher<? extends Publisher<? extends DataBuffer>> body) {
        return writeUnseen(
                UncheckedReason.STREAMED, () -> getDelegate().writeAndFlushWith(body), () -> ReadAhead.abandon(body));
    }

    /** Spring completes the response to a handshake with no body and no status, and only then switches protocols. */
    final boolean isHandshake() {
        int status = WebResponses.statusOf(this);
        return status == 101 || (wantsUpgrade && status == 200);
    }

    final @Nullable String contentType() {
        return getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
    }

    final @Nullable BodyBuffer newBuffer() {
        return WebResponses.bufferFor(check, WebResponses.statusOf(this), contentType());
    }

    private static final class WithFiles extends ServerHttpResponseDecorator implements ZeroCopyHttpOutputMessage {
        private final CheckedResponse checked;
        private final ZeroCopyHttpOutputMessage server;

        WithFiles(CheckedResponse checked, ZeroCopyHttpOutputMessage server) {
            super(checked);
            this.checked = checked;
            this.server = server;
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            if (checked.newBuffer() == null) {
                return checked.writeUnseen(
                        UncheckedReason.BODY_UNAVAILABLE, () -> server.writeWith(file, position, count), () -> {});
            }
            Flux<DataBuffer> content = DataBufferUtils.read(
                    new FileSystemResource(file), position, DefaultDataBufferFactory.sharedInstance, FILE_CHUNK);
            return writeWith(DataBufferUtils.takeUntilByteCount(content.subscribeOn(Schedulers.boundedElastic()), count)
                    .map(chunk -> {
                        ByteBuffer bytes = ByteBuffer.allocate(chunk.readableByteCount());
                        chunk.toByteBuffer(bytes);
                        return bufferFactory().wrap(bytes);
                    }));
        }
    }
}
