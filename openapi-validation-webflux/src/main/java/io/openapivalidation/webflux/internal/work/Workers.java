package io.openapivalidation.webflux.internal.work;

import java.util.function.Supplier;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** The threads for work that may wait or take long. They start on demand, and end after a minute without work. */
public final class Workers {
    /** Not Reactor's shared pool: a check may wait for a part that Spring reads from disk on that one. */
    private static final Scheduler POOL = Schedulers.newBoundedElastic(
            Schedulers.DEFAULT_BOUNDED_ELASTIC_SIZE,
            Schedulers.DEFAULT_BOUNDED_ELASTIC_QUEUESIZE,
            "openapi-validation",
            60,
            true);

    private Workers() {}

    /**
     * Starts the work on a worker, and goes on with its result on a thread that, like an event loop, must not block. A client
     * that hangs up does not interrupt it.
     */
    public static <T> Mono<T> run(Supplier<Mono<T>> work) {
        return Mono.defer(() -> attempt(work)).subscribeOn(POOL).cache().publishOn(Schedulers.parallel());
    }

    /**
     * Returns the chain, to be called on a thread that may block if this one may. An earlier filter or a servlet container has
     * then given the application such a thread, which is lost by waiting for a body or a worker.
     */
    public static WebFilterChain keepingRightToBlock(WebFilterChain chain) {
        if (Schedulers.isInNonBlockingThread()) {
            return chain;
        }
        return exchange -> Schedulers.isInNonBlockingThread()
                ? Mono.defer(() -> chain.filter(exchange)).subscribeOn(Schedulers.boundedElastic())
                : chain.filter(exchange);
    }

    /** Reactor would not pass on an error such as a stack overflow, and the exchange would hang. */
    static <T> Mono<T> attempt(Supplier<Mono<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException | Error e) {
            return Mono.error(e);
        }
    }
}
