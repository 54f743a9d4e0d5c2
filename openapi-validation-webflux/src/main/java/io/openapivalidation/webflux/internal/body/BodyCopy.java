package io.openapivalidation.webflux.internal.body;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A copy of a body that is made as the body goes by. It asks for no byte, holds none back and moves no read position. Thread-safe. */
public final class BodyCopy {
    private final @Nullable BodyBuffer buffer;
    private final long declaredLength;
    private final @Nullable String contentType;
    private final boolean compressed;
    private final AtomicBoolean subscribed = new AtomicBoolean();
    private long length;
    private boolean complete;
    private boolean failed;
    private boolean taken;

    /** @param buffer null if all that matters is whether there is a body */
    public BodyCopy(@Nullable BodyBuffer buffer, HttpHeaders headers) {
        this.buffer = buffer;
        this.declaredLength = SpringHeaders.lengthOf(headers);
        this.contentType = SpringHeaders.first(headers, HttpHeaders.CONTENT_TYPE);
        this.compressed = SpringHeaders.first(headers, HttpHeaders.CONTENT_ENCODING) != null;
    }

    /** Returns the body, of which the first subscription is copied. */
    public Flux<DataBuffer> of(Flux<DataBuffer> body) {
        return Flux.defer(() -> subscribed.getAndSet(true)
                ? body
                : body.doOnNext(this::add).doOnComplete(this::complete).doOnError(failure -> fail()));
    }

    /** Does the same for a body that is written, where a {@code Mono} must stay one. */
    public Publisher<DataBuffer> ofWritten(Publisher<? extends DataBuffer> body) {
        if (!(body instanceof Mono)) {
            return of(Flux.from(body));
        }
        Mono<DataBuffer> single = Mono.from(body);
        return Mono.defer(() -> subscribed.getAndSet(true)
                ? single
                : single.doOnNext(this::add).doOnSuccess(chunk -> complete()).doOnError(failure -> fail()));
    }

    private synchronized void add(DataBuffer chunk) {
        if (taken) {
            return;
        }
        length += chunk.readableByteCount();
        if (buffer != null && !append(chunk, buffer)) {
            buffer.discard();
        }
    }

    /** Copies a chunk whole, or not at all. */
    static boolean append(DataBuffer chunk, BodyBuffer buffer) {
        if (buffer.overflow() != null) {
            return false;
        }
        try (DataBuffer.ByteBufferIterator pieces = chunk.readableByteBuffers()) {
            ByteBuffer bytes = pieces.hasNext() ? pieces.next() : ByteBuffer.allocate(0);
            if (pieces.hasNext()) {
                bytes = ByteBuffer.allocate(chunk.readableByteCount()).put(bytes.duplicate());
                while (pieces.hasNext()) {
                    bytes.put(pieces.next().duplicate());
                }
                bytes.flip();
            }
            return buffer.append(bytes);
        }
    }

    private synchronized void complete() {
        complete = true;
    }

    private synchronized void fail() {
        failed = true;
    }

    /** Stops copying, and returns what there is to check. */
    public synchronized SentBody take() {
        taken = true;
        if (length == 0) {
            return complete ? SentBody.of((Body.Bytes) Body.none(), declaredLength) : SentBody.UNSEEN;
        }
        if (buffer == null) {
            return SentBody.PRESENT;
        }
        UncheckedReason overflow = buffer.overflow();
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        if (complete || length == declaredLength) {
            return SentBody.of(buffer.bytes(), declaredLength);
        }
        return failed
                ? SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE)
                : SentBody.unfinished(buffer.bytes(), contentType, compressed);
    }

    /** Gives the memory back. */
    public synchronized void discard() {
        taken = true;
        if (buffer != null) {
            buffer.discard();
        }
    }
}
