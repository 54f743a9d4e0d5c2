package io.openapivalidation.webflux;

import io.openapivalidation.report.ValidationReport;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Gets the chance to let an invalid request go on, before it is refused. It is called only where requests are enforced, never to
 * overrule a security handler, off the event loop, and for many requests at once. If it fails, the client gets a 500.
 */
@FunctionalInterface
public interface ReactiveBeforeHandler {
    /**
     * Decides on an invalid request. A body that was checked may be read here; the application gets it afresh.
     *
     * @return the request to go on with, which is not checked again; empty to refuse it
     */
    Mono<ServerHttpRequest> handle(ServerWebExchange exchange, ValidationReport report);
}
