package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.document.SwaggerUiPages;
import io.openapivalidation.webflux.internal.response.WebResponses;
import io.openapivalidation.webflux.internal.work.Workers;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Serves Swagger UI. */
final class DocsWebFilter implements WebFilter, Ordered, SmartInitializingSingleton {
    private final SingletonSupplier<SwaggerUiPages> pages;
    private final int order;

    DocsWebFilter(Supplier<ConfiguredDocuments> documents, int order) {
        this.pages = SingletonSupplier.of(() -> new SwaggerUiPages(documents.get()));
        this.order = order;
    }

    /** A missing jar stops start-up, and not the first visit. */
    @Override
    public void afterSingletonsInstantiated() {
        pages.obtain();
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        HttpMethod method = exchange.getRequest().getMethod();
        if (!method.equals(HttpMethod.GET) && !method.equals(HttpMethod.HEAD)) {
            return chain.filter(exchange);
        }
        String path = exchange.getRequest().getPath().pathWithinApplication().value();
        ServerHttpResponse response = exchange.getResponse();
        Optional<String> redirect = pages.obtain().redirect(path);
        if (redirect.isPresent()) {
            response.setStatusCode(HttpStatus.FOUND);
            response.getHeaders().set(HttpHeaders.LOCATION, redirect.get());
            return response.setComplete();
        }
        if (!pages.obtain().covers(path)) {
            return chain.filter(exchange);
        }
        return Workers.run(() -> Mono.just(pages.obtain().file(path)))
                .flatMap(file -> file.isPresent() ? WebResponses.write(response, file.get()) : chain.filter(exchange));
    }

    @Override
    public int getOrder() {
        return order;
    }
}
