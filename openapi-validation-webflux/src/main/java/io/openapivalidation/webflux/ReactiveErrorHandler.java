package io.openapivalidation.webflux;

import io.openapivalidation.enforcement.InvalidMessage;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Writes the reply that refuses an invalid request, or that replaces an invalid response. It is called off the event loop, and
 * for many requests at once. If it fails, the client gets a 500.
 */
@FunctionalInterface
public interface ReactiveErrorHandler {
    /**
     * Writes the reply, or declines to.
     *
     * @param exchange its response has no body yet, and has the message's status and any {@code Allow} or {@code WWW-Authenticate}
     * @return true once the reply is written; false to leave it to the next handler, and in the end to the default problem details
     */
    Mono<Boolean> handle(InvalidMessage message, ServerWebExchange exchange);
}
