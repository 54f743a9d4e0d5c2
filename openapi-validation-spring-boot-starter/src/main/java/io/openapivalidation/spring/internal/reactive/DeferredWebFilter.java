package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.options.EnforcedDocuments;
import io.openapivalidation.spring.internal.setup.ForeignHooks;
import io.openapivalidation.webflux.OpenApiValidationWebFilter;
import io.openapivalidation.webflux.ReactiveBeforeHandler;
import io.openapivalidation.webflux.ReactiveErrorHandler;
import io.openapivalidation.webflux.ReactiveExchangeListener;
import io.openapivalidation.webflux.ReactiveViolationListener;
import java.util.stream.Stream;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** The WebFlux module's filter, as Spring registers it. The real one is built once the controllers are known. */
final class DeferredWebFilter implements WebFilter, Ordered, SmartInitializingSingleton, DisposableBean {
    private final ApplicationContext context;
    private final int order;
    private final SingletonSupplier<OpenApiValidationWebFilter> filter = SingletonSupplier.of(this::build);
    private volatile boolean started;

    DeferredWebFilter(ApplicationContext context, int order) {
        this.context = context;
        this.order = order;
    }

    @Override
    public void afterSingletonsInstantiated() {
        filter.obtain();
        started = true;
    }

    private OpenApiValidationWebFilter build() {
        ForeignHooks.refuseInReactiveApplication(context);
        EnforcedDocuments enforced = context.getBean(EnforcedDocuments.class);
        ConfiguredDocuments documents = context.getBean(ConfiguredDocuments.class);
        OpenApiValidationWebFilter.Builder builder = OpenApiValidationWebFilter.builder(
                documents.all().stream().map(enforced::optionsOf).toArray(EnforcementOptions[]::new));
        beans(ReactiveBeforeHandler.class).forEach(builder::beforeHandler);
        beans(ReactiveErrorHandler.class).forEach(builder::errorHandler);
        beans(ReactiveViolationListener.class).forEach(builder::violationListener);
        beans(ReactiveExchangeListener.class).forEach(builder::exchangeListener);
        return builder.buildBefore(new SpringWebFlux(context, new ReactiveAdvice(context, documents)));
    }

    private <T> Stream<T> beans(Class<T> type) {
        return context.getBeanProvider(type).orderedStream();
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return isOnManagementPort(exchange)
                ? chain.filter(exchange)
                : filter.obtain().filter(exchange, chain);
    }

    /** Actuator's own server has a child context, which inherits the application's filters. */
    private boolean isOnManagementPort(ServerWebExchange exchange) {
        ApplicationContext server = exchange.getApplicationContext();
        return server != null
                && context.equals(server.getParent())
                && String.valueOf(server.getId()).endsWith(":management");
    }

    @Override
    public int getOrder() {
        return order;
    }

    @Override
    public void destroy() {
        if (started) {
            filter.obtain().close();
        }
    }
}
