package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.exchange.Enforcer;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.enforcement.internal.exchange.Stopwatch;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.enforcement.internal.routing.TargetFinder;
import io.openapivalidation.webflux.internal.framework.ReactiveFramework;
import io.openapivalidation.webflux.internal.request.WebRequestView;
import io.openapivalidation.webflux.internal.response.WebResponses;
import io.openapivalidation.webflux.internal.work.Steps;
import io.openapivalidation.webflux.internal.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.publisher.SignalType;
import reactor.util.context.ContextView;

/** Starts the exchanges of one filter. Thread-safe. */
public final class ReactiveExchanges {
    private final ReactiveHooks hooks;
    private final ReactiveFramework framework;
    private final Enforcer enforcer;
    private final Set<Operation> warm = ConcurrentHashMap.newKeySet();

    /** Takes the documents in the order in which they get a request. */
    public ReactiveExchanges(
            List<EnforcementOptions> documents, ReactiveHooks hooks, ReactiveFramework framework, Logger logger) {
        this.hooks = hooks;
        this.framework = framework;
        this.enforcer = new Enforcer(documents, framework.routes(), logger);
    }

    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain rest) {
        return Mono.deferContextual(context -> {
            WebFilterChain chain = Workers.keepingRightToBlock(rest);
            Stopwatch stopwatch = enforcer.newStopwatch();
            WebRequestView request = viewOf(exchange.getRequest());
            TargetFinder targets = enforcer.targets();
            Function<ExchangeTarget, Mono<Void>> begin = target ->
                    begin(target, request, exchange, stopwatch, context).run(chain);
            TargetFinder.Guess guess;
            ExchangeTarget settled;
            try {
                guess = stopwatch.time(() -> targets.guess(request));
                settled = guess.needsDestination() ? null : targets.settle(guess, null);
            } catch (RuntimeException | Error e) {
                return withoutTarget(e, request, exchange, chain);
            }
            if (settled != null) {
                return begin.apply(settled);
            }
            return Mono.defer(() -> framework.find(exchange))
                    .map(destination -> targets.settle(guess, destination))
                    .onErrorResume(fault ->
                            withoutTarget(fault, request, exchange, chain).then(Mono.empty()))
                    .flatMap(begin);
        });
    }

    private WebRequestView viewOf(ServerHttpRequest request) {
        return new WebRequestView(request, framework.deployedContextPath(request));
    }

    private ReactiveExchange begin(
            ExchangeTarget target,
            WebRequestView request,
            ServerWebExchange exchange,
            Stopwatch stopwatch,
            ContextView context) {
        ReactiveOrigin origin = new ReactiveOrigin(RequestLine.of(request), exchange, hooks);
        Operation operation = target.operation();
        boolean seen = operation == null || warm.contains(operation) || !warm.add(operation);
        return new ReactiveExchange(
                new ExchangeParts(
                        enforcer.begin(target, origin, stopwatch),
                        origin,
                        request.path(),
                        framework,
                        new Steps(context),
                        seen),
                this::operationOf);
    }

    private @Nullable Operation operationOf(ServerHttpRequest request) {
        return enforcer.targets()
                .settle(enforcer.targets().guess(viewOf(request)), null)
                .operation();
    }

    private Mono<Void> withoutTarget(
            Throwable fault, WebRequestView request, ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpResponse response = exchange.getResponse();
        return Workers.run(() -> Mono.just(Optional.ofNullable(enforcer.routingFailed(fault))))
                .flatMap(refusal -> refusal.isPresent()
                        ? WebResponses.write(response, refusal.get().toResponse())
                        : chain.filter(exchange))
                .doFinally(signal -> enforcer.endUnrouted(
                        RequestLine.of(request),
                        signal == SignalType.ON_ERROR ? 500 : WebResponses.statusOf(response)));
    }

    public void flushLog() {
        enforcer.flushLog();
    }
}
