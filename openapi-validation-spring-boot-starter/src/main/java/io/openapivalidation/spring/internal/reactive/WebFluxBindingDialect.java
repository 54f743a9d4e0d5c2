package io.openapivalidation.spring.internal.reactive;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.spring.internal.binding.BindingDialect;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestParamMethodArgumentResolver;

/** Asks WebFlux's own resolvers which of them takes an argument. */
final class WebFluxBindingDialect implements BindingDialect {
    private final @Nullable RequestMappingHandlerAdapter adapter;
    private final List<?> resolvers;

    WebFluxBindingDialect(ApplicationContext context) {
        adapter = context.getBeanProvider(RequestMappingHandlerAdapter.class)
                .orderedStream()
                .findFirst()
                .orElse(null);
        // Unlike Spring MVC's adapter, this one has no getter for them.
        resolvers = adapter == null
                ? List.of()
                : (List<?>) requireNonNull(
                        new DirectFieldAccessor(adapter).getPropertyValue("methodResolver.requestMappingResolvers"));
    }

    @Override
    public Resolver resolverOf(MethodParameter parameter) {
        Object resolver = resolvers.stream()
                .filter(each ->
                        BindingDialect.takes(((HandlerMethodArgumentResolver) each)::supportsParameter, parameter))
                .findFirst()
                .orElse(null);
        if (resolver instanceof RequestParamMethodArgumentResolver) {
            return Resolver.REQUEST_PARAM;
        }
        return resolver instanceof ModelAttributeMethodArgumentResolver ? Resolver.MODEL_ATTRIBUTE : Resolver.OTHER;
    }

    @Override
    public boolean requestParamReadsForms() {
        return false;
    }

    @Override
    public WebDataBinder newBinder(String objectName) {
        WebDataBinder binder = BindingDialect.instantiate(
                objectName,
                "org.springframework.web.reactive.result.method.annotation.ExtendedWebExchangeDataBinder",
                "org.springframework.web.reactive.result.ExtendedWebExchangeDataBinder",
                "org.springframework.web.bind.support.WebExchangeDataBinder");
        WebBindingInitializer initializer = adapter == null ? null : adapter.getWebBindingInitializer();
        if (initializer != null) {
            initializer.initBinder(binder);
        }
        return binder;
    }
}
