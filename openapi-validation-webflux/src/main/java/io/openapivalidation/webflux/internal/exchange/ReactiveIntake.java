package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.request.EnforcedBody;
import io.openapivalidation.webflux.internal.request.ParsedBodies;
import io.openapivalidation.webflux.internal.request.RequestWithDefaults;
import io.openapivalidation.webflux.internal.request.WatchedExchange;
import io.openapivalidation.webflux.internal.request.WebRequestView;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Gives the request's check what it asks for: a body that is read ahead and replayed, or copied as the application reads it. */
final class ReactiveIntake {
    private final ExchangeParts parts;
    private final ExchangeTarget target;
    private final RequestCheck check;
    private volatile ServerWebExchange exchange;
    private volatile @Nullable EnforcedBody enforced;
    private volatile @Nullable WatchedExchange watched;

    ReactiveIntake(ExchangeParts parts) {
        this.parts = parts;
        this.target = parts.decisions().target();
        this.check = parts.decisions().request();
        this.exchange = parts.web();
    }

    /** Returns the exchange for the application, or for the handler that refuses the request. */
    ServerWebExchange exchange() {
        return exchange;
    }

    /** Returns a verdict that is final. It fails if the client breaks off an enforced body. */
    Mono<RequestVerdict> check() {
        expose(target.message());
        return decide(check.isHeadLight(), check::checkHead)
                .flatMap(this::withBody)
                .flatMap(this::conclude);
    }

    private Mono<RequestVerdict> decide(boolean light, Supplier<RequestVerdict> step) {
        return parts.steps().<RequestVerdict>call(light, step).onErrorResume(this::failed);
    }

    private Mono<RequestVerdict> failed(Throwable fault) {
        return parts.steps().call(false, () -> check.failed(fault));
    }

    private Mono<RequestVerdict> withBody(RequestVerdict verdict) {
        if (verdict instanceof RequestVerdict.ReadBody read) {
            EnforcedBody body = new EnforcedBody(exchange, check, parts.steps());
            enforced = body;
            return body.read(
                    read.contentNeeded(),
                    target.options().validator().maxParameters(),
                    parts.framework().uploads(),
                    sent -> {
                        exchange = body.exchange();
                        // A part may be on disk.
                        boolean light = parts.warm() && check.isLight(sent) && !(sent.body() instanceof Body.Parts);
                        return decide(light, () -> check.checkBody(sent));
                    });
        }
        if (verdict instanceof RequestVerdict.WatchBody watch) {
            watch(watch.contentNeeded());
            return Mono.just(RequestVerdict.PROCEED);
        }
        return Mono.just(verdict);
    }

    private void watch(boolean contentNeeded) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        String type = SpringHeaders.first(headers, HttpHeaders.CONTENT_TYPE);
        long limit = ParsedBodies.isUpload(type)
                ? Long.MAX_VALUE
                : target.options().validator().maxRequestBodySize();
        SentBody known = SentBody.byLength(SpringHeaders.lengthOf(headers), contentNeeded, limit);
        if (known != null) {
            parts.steps().start(true, () -> check.observeBody(known));
        } else {
            WatchedExchange copying = new WatchedExchange(exchange, check, parts.steps(), contentNeeded);
            watched = copying;
            exchange = copying;
        }
    }

    private Mono<RequestVerdict> conclude(RequestVerdict verdict) {
        if (verdict instanceof RequestVerdict.InvalidRequest invalid) {
            return parts.origin().tellListeners().then(unlessWaived(invalid)).onErrorResume(this::failed);
        }
        try {
            return Mono.just(verdict instanceof RequestVerdict.Proceed ? admit(target.message()) : verdict);
        } catch (RuntimeException | Error e) {
            return failed(e);
        }
    }

    private Mono<RequestVerdict> unlessWaived(RequestVerdict.InvalidRequest invalid) {
        if (!invalid.waivable()) {
            return Mono.just(invalid);
        }
        return parts.origin()
                .hooks()
                .waive(exchange, invalid.message().report())
                .map(request -> {
                    check.waive();
                    EnforcedBody body = enforced;
                    exchange = body == null ? exchange.mutate().request(request).build() : body.with(request);
                    return admit(WebRequestView.headOf(request, target.message().path()));
                })
                .defaultIfEmpty(invalid);
    }

    private RequestVerdict admit(Request message) {
        EnforcedBody body = enforced;
        if (body != null) {
            exchange = body.freeingEarly(exchange);
        }
        Request completed = check.withDefaults(message);
        if (!completed.equals(target.message())) {
            expose(completed);
        }
        if (!completed.equals(message)) {
            exchange = exchange.mutate()
                    .request(new RequestWithDefaults(exchange.getRequest(), message, completed))
                    .build();
        }
        return RequestVerdict.PROCEED;
    }

    private void expose(Request message) {
        Operation operation = target.operation();
        if (operation != null) {
            parts.origin().hooks().expose(parts.web(), operation, target.route(), message);
        }
    }

    /** Checks a watched body, or lets go of an enforced one, now that the application is done with it. */
    void end() {
        WatchedExchange copying = watched;
        if (copying != null) {
            copying.end(parts.warm());
        }
        EnforcedBody body = enforced;
        if (body != null) {
            body.end();
        }
    }
}
