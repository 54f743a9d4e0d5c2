package io.openapivalidation.webflux.internal.work;

import io.openapivalidation.enforcement.internal.exchange.Exchange;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/**
 * Runs the steps of one exchange one after another, since its decisions are not thread-safe and its signals come from several
 * threads. A light step runs on the spot if it has nothing to wait for, and any other on a worker. Thread-safe.
 */
public final class Steps {
    private static final CompletableFuture<Boolean> DONE = CompletableFuture.completedFuture(true);

    private final AtomicReference<CompletableFuture<Boolean>> last = new AtomicReference<>(DONE);
    private final ContextView context;

    /** Takes the exchange's context, from which Reactor restores the logging context on a worker. */
    public Steps(ContextView context) {
        this.context = context;
    }

    /** Returns the result of a step, which takes its turn on subscription. */
    public <T> Mono<T> call(boolean light, Supplier<@Nullable T> step) {
        return Mono.defer(() -> {
            CompletableFuture<Boolean> own = new CompletableFuture<>();
            CompletableFuture<Boolean> earlier = last.getAndSet(own);
            Supplier<Mono<T>> work = () -> {
                try {
                    return Mono.justOrEmpty(step.get());
                } finally {
                    own.complete(true);
                }
            };
            if (light && earlier.isDone()) {
                return Workers.attempt(work);
            }
            return Mono.fromFuture(earlier, true)
                    .then(Workers.run(work))
                    .doOnError(rejected -> own.complete(true))
                    .cache();
        });
    }

    public Mono<Void> run(boolean light, Runnable step) {
        return this.<Void>call(light, () -> {
            step.run();
            return null;
        });
    }

    /** Starts a step that nothing waits for. */
    public void start(boolean light, Runnable step) {
        start(run(light, step));
    }

    /** Ends an exchange after its other steps, on a worker if it writes to the log, and then does what follows from that. */
    public void end(Exchange exchange, int status, Supplier<Mono<Void>> afterLogging) {
        start(true, () -> {
            if (exchange.hasSomethingToLog()) {
                start(run(false, () -> exchange.end(status)).then(Mono.defer(afterLogging)));
            } else {
                exchange.end(status);
            }
        });
    }

    /** Starts work that nothing waits for. */
    public void start(Mono<?> work) {
        work.subscribe(null, null, null, Context.of(context));
    }
}
