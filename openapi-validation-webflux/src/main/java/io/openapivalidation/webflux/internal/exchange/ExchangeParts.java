package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.webflux.internal.framework.ReactiveFramework;
import io.openapivalidation.webflux.internal.work.Steps;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * What the steps of one reactive exchange share.
 *
 * @param warm whether the operation has been checked before, so that its schemas are compiled
 */
record ExchangeParts(
        Exchange decisions,
        ReactiveOrigin origin,
        RequestPath path,
        ReactiveFramework framework,
        Steps steps,
        boolean warm) {
    ServerWebExchange web() {
        return origin.exchange();
    }

    /** Notes a failure that must not harm the exchange. */
    <T> Mono<T> fault(Throwable fault) {
        return steps.run(false, () -> decisions.findings().fault(fault)).then(Mono.empty());
    }
}
