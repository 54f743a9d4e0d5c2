package io.openapivalidation.webflux.internal.body;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.core.io.buffer.DataBufferUtils;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import reactor.core.publisher.Sinks;
import reactor.util.context.Context;

/**
 * Reads the start of a body, and later gives the whole of it from the same subscription. Each chunk is copied to the heap and
 * released in one step. Only the chunk that no longer fits stays as it is, until it is replayed or {@link #close} releases it.
 */
public final class ReadAhead implements CoreSubscriber<DataBuffer> {
    private static final int REPLAYED_CHUNK = 64 * 1024;

    private final @Nullable BodyBuffer buffer;
    private final AtomicReference<@Nullable DataBuffer> firstOfRest = new AtomicReference<>();
    private volatile Context context = Context.empty();
    private volatile @Nullable MonoSink<ReadAhead> waiting;
    private volatile @Nullable Subscription source;
    private volatile Sinks.@Nullable Many<DataBuffer> rest;
    private volatile boolean single;
    private volatile boolean closed;

    /** @param buffer null to read no further than the first byte, which tells whether there is a body */
    public ReadAhead(@Nullable BodyBuffer buffer) {
        this.buffer = buffer;
    }

    /** Reads until the body ends or the buffer is full. Whoever subscribes must call {@link #close} in the end. */
    public Mono<ReadAhead> read(Publisher<? extends DataBuffer> body) {
        return Mono.create(sink -> {
            waiting = sink;
            single = body instanceof Mono;
            context = Context.of(sink.contextView());
            sink.onCancel(this::close);
            Flux.<DataBuffer>from(body)
                    .doOnDiscard(DataBuffer.class, DataBufferUtils::release)
                    .subscribe(this);
        });
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        source = subscription;
        if (closed) {
            subscription.cancel();
        } else {
            subscription.request(1);
        }
    }

    @Override
    public void onNext(DataBuffer chunk) {
        Sinks.Many<DataBuffer> tail = rest;
        if (tail != null) {
            if (closed || tail.tryEmitNext(chunk).isFailure()) {
                DataBufferUtils.release(chunk);
            }
        } else if (closed || chunk.readableByteCount() == 0 || (buffer != null && BodyCopy.append(chunk, buffer))) {
            DataBufferUtils.release(chunk);
            requireNonNull(source).request(1);
        } else {
            rest = Sinks.many().unicast().onBackpressureBuffer();
            firstOfRest.set(chunk);
            if (closed) {
                close();
            }
            requireNonNull(waiting).success(this);
        }
    }

    @Override
    public void onComplete() {
        Sinks.Many<DataBuffer> tail = rest;
        if (tail == null) {
            requireNonNull(waiting).success(this);
        } else {
            tail.emitComplete(Sinks.EmitFailureHandler.FAIL_FAST);
        }
    }

    @Override
    public void onError(Throwable failure) {
        Sinks.Many<DataBuffer> tail = rest;
        if (closed) {
            return;
        }
        if (tail == null) {
            requireNonNull(waiting).error(failure);
        } else {
            tail.emitError(failure, Sinks.EmitFailureHandler.FAIL_FAST);
        }
    }

    /** Returns whether the body has ended, so that all of it is in the buffer. */
    public boolean isWhole() {
        return rest == null;
    }

    /** Returns whether any byte has come. */
    public boolean hasBegun() {
        return !isWhole() || !start().isEmpty();
    }

    /**
     * Returns what there is to check.
     *
     * @param declaredLength -1 if there is none
     */
    public SentBody body(long declaredLength) {
        if (isWhole()) {
            return SentBody.of(start(), declaredLength);
        }
        return buffer == null ? SentBody.PRESENT : SentBody.omitted(requireNonNull(buffer.overflow()));
    }

    private Body.Bytes start() {
        return buffer == null ? (Body.Bytes) Body.none() : buffer.bytes();
    }

    /** Returns the body from its first byte. A whole one can be read again and again, and any other once. */
    public Flux<DataBuffer> replay(DataBufferFactory factory) {
        Flux<DataBuffer> start = Flux.defer(() -> chunksOf(start(), factory));
        Sinks.Many<DataBuffer> tail = rest;
        if (tail == null) {
            return start;
        }
        return Flux.concat(
                        start.doOnComplete(this::discard),
                        Mono.fromSupplier(() -> firstOfRest.getAndSet(null)),
                        tail.asFlux().hide().doOnRequest(requireNonNull(source)::request))
                .doOnCancel(this::close)
                .doOnDiscard(DataBuffer.class, DataBufferUtils::release);
    }

    /** Returns the body for a write. Servers and clients send a {@code Mono} in one piece, with its length. */
    public Publisher<DataBuffer> replayForWriting(DataBufferFactory factory) {
        Body.Bytes bytes = start();
        if (isWhole() && !bytes.isEmpty()) {
            return Mono.fromSupplier(() -> factory.wrap(ByteBuffer.wrap(bytes.array(), 0, bytes.length())));
        }
        return single ? replay(factory).singleOrEmpty() : replay(factory);
    }

    /** Returns these bytes in fresh buffers that belong to no pool. */
    public static Flux<DataBuffer> chunksOf(Body.Bytes bytes, DataBufferFactory factory) {
        return Flux.range(0, Math.floorDiv(bytes.length() - 1, REPLAYED_CHUNK) + 1)
                .map(index -> {
                    int from = index * REPLAYED_CHUNK;
                    return factory.wrap(
                            ByteBuffer.wrap(bytes.array(), from, Math.min(REPLAYED_CHUNK, bytes.length() - from))
                                    .slice());
                });
    }

    /** Cancels a body that is not wanted. A received one that nobody subscribes to would keep its connection for ever. */
    public static void abandon(Publisher<?> body) {
        Flux.from(body).doOnDiscard(DataBuffer.class, DataBufferUtils::release).subscribe(new BaseSubscriber<Object>() {
            @Override
            protected void hookOnSubscribe(Subscription subscription) {
                cancel();
            }
        });
    }

    /** Gives the buffer's memory back. What it held cannot be replayed after that. */
    public void discard() {
        if (buffer != null) {
            buffer.discard();
        }
    }

    /** Lets go of what nobody has read, which frees the connection that it would have come from. */
    public void close() {
        closed = true;
        Subscription subscription = source;
        if (subscription != null) {
            subscription.cancel();
        }
        DataBufferUtils.release(firstOfRest.getAndSet(null));
    }
}
