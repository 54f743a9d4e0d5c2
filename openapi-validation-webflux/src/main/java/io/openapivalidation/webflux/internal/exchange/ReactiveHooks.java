package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The user's handlers and listeners. They may block before they return. Thread-safe. */
public interface ReactiveHooks {
    /** Tells the application which operation the request was matched to. */
    void expose(ServerWebExchange exchange, Operation operation, Route route, Request message);

    /** Returns the request to go on with although it is invalid; empty to refuse it. */
    Mono<ServerHttpRequest> waive(ServerWebExchange exchange, ValidationReport report);

    /** Returns whether a handler has written the refusal. */
    Mono<Boolean> writeError(InvalidMessage invalid, ServerWebExchange exchange);

    /** Tells every violation listener, and then fails if any has. */
    Mono<Void> tell(InvalidMessage invalid, ServerWebExchange exchange);
}
