package io.openapivalidation.spring.internal.mvc;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.spring.internal.binding.BindingDialect;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/** Asks Spring MVC's own resolvers which of them takes an argument. */
final class MvcBindingDialect implements BindingDialect {
    private final @Nullable RequestMappingHandlerAdapter adapter;

    MvcBindingDialect(ApplicationContext context) {
        adapter = context.getBeanProvider(RequestMappingHandlerAdapter.class)
                .orderedStream()
                .findFirst()
                .orElse(null);
    }

    @Override
    public Resolver resolverOf(MethodParameter parameter) {
        List<HandlerMethodArgumentResolver> resolvers = adapter == null ? null : adapter.getArgumentResolvers();
        HandlerMethodArgumentResolver resolver =
                requireNonNullElse(resolvers, List.<HandlerMethodArgumentResolver>of()).stream()
                        .filter(each -> BindingDialect.takes(each::supportsParameter, parameter))
                        .findFirst()
                        .orElse(null);
        if (resolver instanceof RequestParamMethodArgumentResolver) {
            return Resolver.REQUEST_PARAM;
        }
        return resolver instanceof ServletModelAttributeMethodProcessor ? Resolver.MODEL_ATTRIBUTE : Resolver.OTHER;
    }

    @Override
    public boolean requestParamReadsForms() {
        return true;
    }

    @Override
    public @Nullable Object currentRequestAs(Class<?> type) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)) {
            return null;
        }
        return Stream.of(current.getRequest(), new ServletWebRequest(current.getRequest()))
                .filter(type::isInstance)
                .findFirst()
                .orElse(null);
    }

    @Override
    public WebDataBinder newBinder(String objectName) {
        WebDataBinder binder = BindingDialect.instantiate(
                objectName,
                "org.springframework.web.servlet.mvc.method.annotation.ExtendedServletRequestDataBinder",
                "org.springframework.web.servlet.support.ExtendedServletRequestDataBinder");
        WebBindingInitializer initializer = adapter == null ? null : adapter.getWebBindingInitializer();
        if (initializer != null) {
            initializer.initBinder(binder);
        }
        return binder;
    }
}
