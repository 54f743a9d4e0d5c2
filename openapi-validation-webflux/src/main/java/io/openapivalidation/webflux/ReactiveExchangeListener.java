package io.openapivalidation.webflux;

import io.openapivalidation.enforcement.ExchangeResult;
import reactor.core.publisher.Mono;

/**
 * Hears once of every exchange that passes the filter, checked or not. It is called off the event loop, and for many exchanges at
 * once. Nothing waits for it. If it fails, that is logged and changes nothing.
 */
@FunctionalInterface
public interface ReactiveExchangeListener {
    /** Hears of an exchange that has ended. */
    Mono<Void> onExchange(ExchangeResult result);
}
