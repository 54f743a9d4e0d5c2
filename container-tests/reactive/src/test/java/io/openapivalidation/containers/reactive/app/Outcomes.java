package io.openapivalidation.containers.reactive.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.webflux.ReactiveExchangeListener;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.publisher.Mono;

/** Keeps the results of exchanges. */
public final class Outcomes implements ReactiveExchangeListener {
    private final List<ExchangeResult> all = new CopyOnWriteArrayList<>();
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public Mono<Void> onExchange(ExchangeResult result) {
        Watchdogs.block();
        all.add(result);
        count.incrementAndGet();
        return Mono.empty();
    }

    public int count() {
        return count.get();
    }

    /** Waits until this many exchanges have ended, and returns the last. */
    ExchangeResult number(int number) {
        Watchdogs.until(() -> count() >= number);
        assertThat(all).hasSize(number);
        return all.get(number - 1);
    }
}
