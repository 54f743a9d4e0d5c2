package io.openapivalidation.webflux;

import io.openapivalidation.enforcement.InvalidMessage;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Hears of every violation, in every mode and with no rate limit. It is called off the event loop, and for many requests at once.
 * If it fails, that is logged, and gives a 500 if the message was about to be refused.
 */
@FunctionalInterface
public interface ReactiveViolationListener {
    /**
     * Hears of a message with violations, or with warnings alone. If the filter is about to refuse the message, the reply waits
     * for the result. Otherwise it is called after the exchange has ended, and nothing waits for it.
     */
    Mono<Void> onViolation(InvalidMessage message, ServerWebExchange exchange);
}
