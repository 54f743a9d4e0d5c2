package io.openapivalidation.webflux;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.webflux.internal.exchange.ReactiveHooks;
import io.openapivalidation.webflux.internal.work.Workers;
import java.util.List;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Calls the user's handlers and listeners in order, each on a worker. */
record ReactiveUserHooks(
        List<ReactiveBeforeHandler> beforeHandlers,
        List<ReactiveErrorHandler> errorHandlers,
        List<ReactiveViolationListener> listeners)
        implements ReactiveHooks {
    @Override
    public void expose(ServerWebExchange exchange, Operation operation, Route route, Request message) {
        exchange.getAttributes()
                .put(ReactiveMatchedOperation.ATTRIBUTE, new ReactiveMatchedOperation(operation, route, message));
    }

    @Override
    public Mono<ServerHttpRequest> waive(ServerWebExchange exchange, ValidationReport report) {
        return Flux.fromIterable(beforeHandlers)
                .concatMap(handler -> Workers.run(() -> handler.handle(exchange, report)))
                .next();
    }

    @Override
    public Mono<Boolean> writeError(InvalidMessage invalid, ServerWebExchange exchange) {
        return Flux.fromIterable(errorHandlers)
                .concatMap(handler -> Workers.run(() -> handler.handle(invalid, exchange))
                        .defaultIfEmpty(false)
                        .map(written -> written || exchange.getResponse().isCommitted()))
                .any(written -> written);
    }

    @Override
    public Mono<Void> tell(InvalidMessage invalid, ServerWebExchange exchange) {
        return Flux.fromIterable(listeners)
                .concatMapDelayError(listener -> Workers.run(() -> listener.onViolation(invalid, exchange)))
                .then();
    }
}
