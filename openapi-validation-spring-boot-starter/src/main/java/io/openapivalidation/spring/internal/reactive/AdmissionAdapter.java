package io.openapivalidation.spring.internal.reactive;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.webflux.internal.framework.HandlerAdmission;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Keeps a request from an enforced handler unless the filter has checked it as that handler's operation. It catches what the
 * filter cannot foresee, such as a later filter that changes the method or the path. WebFlux has no interceptors, so it stands
 * before the adapters that call handlers.
 */
final class AdmissionAdapter implements HandlerAdapter, Ordered, SmartInitializingSingleton {
    private final SingletonSupplier<List<HandlerAdapter>> adapters;
    private final SingletonSupplier<Controllers> controllers;

    AdmissionAdapter(ApplicationContext context) {
        this.adapters = SingletonSupplier.of(() -> WebFluxMappings.sorted(context, HandlerAdapter.class).stream()
                .filter(adapter -> !(adapter instanceof AdmissionAdapter))
                .toList());
        this.controllers = SingletonSupplier.of(() -> context.getBean(Controllers.class));
    }

    @Override
    public void afterSingletonsInstantiated() {
        adapters.obtain();
        controllers.obtain();
    }

    @Override
    public boolean supports(Object handler) {
        return adapterOf(handler) != null;
    }

    private @Nullable HandlerAdapter adapterOf(Object handler) {
        for (HandlerAdapter adapter : adapters.obtain()) {
            if (adapter.supports(handler)) {
                return adapter;
            }
        }
        return null;
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        HandlerAdapter adapter = requireNonNull(adapterOf(handler));
        return admits(exchange, handler)
                .flatMap(admitted -> admitted ? adapter.handle(exchange, handler) : Mono.empty());
    }

    private Mono<Boolean> admits(ServerWebExchange exchange, Object handler) {
        if (!(exchange.getAttributes().get(HandlerAdmission.ATTRIBUTE) instanceof HandlerAdmission admission)) {
            return Mono.just(true);
        }
        if (!(handler instanceof HandlerMethod method)) {
            return admission.admitsHandler(exchange);
        }
        for (Controllers.Binding binding :
                controllers.obtain().bindings(method, WebFluxMappings.matchedPattern(exchange))) {
            if (binding.mapping().takes(exchange.getRequest().getMethod().name())) {
                return admission.admitsController(binding.controller(), binding.operations(), exchange);
            }
        }
        return Mono.just(true);
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
