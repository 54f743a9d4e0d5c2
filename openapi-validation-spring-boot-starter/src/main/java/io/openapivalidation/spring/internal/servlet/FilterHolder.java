package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.servlet.BeforeHandler;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.servlet.ViolationListener;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.options.EnforcedDocuments;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.setup.ForeignHooks;
import jakarta.servlet.Filter;
import java.util.stream.Stream;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;

/** Builds the filter, and ends it. It is no {@code Filter} itself, or Boot would register it too. */
final class FilterHolder implements SmartInitializingSingleton, DisposableBean {
    private final ApplicationContext context;
    private final SingletonSupplier<OpenApiValidationFilter> filter = SingletonSupplier.of(this::build);
    private volatile boolean started;

    FilterHolder(ApplicationContext context) {
        this.context = context;
    }

    Filter filter() {
        return filter.obtain();
    }

    @Override
    public void afterSingletonsInstantiated() {
        filter.obtain();
        started = true;
    }

    private OpenApiValidationFilter build() {
        ForeignHooks.refuseInServletApplication(context);
        JerseyResources.refuseAnnotations(context);
        ServletStack stack = context.getBean(ServletStack.class);
        return OpenApiValidationFilter.before(
                stack.framework(context.getBean(Controllers.class)),
                context.getBean(ConfiguredDocuments.class).all().stream()
                        .map(document -> withHandlers(document, stack))
                        .toList());
    }

    private FilterOptions withHandlers(ConfiguredDocument document, ServletStack stack) {
        FilterOptions.Builder builder =
                FilterOptions.from(context.getBean(EnforcedDocuments.class).optionsOf(document));
        beans(BeforeHandler.class).forEach(builder::beforeHandler);
        beans(ErrorHandler.class).forEach(builder::errorHandler);
        beans(ViolationListener.class).forEach(builder::violationListener);
        beans(ExchangeListener.class).forEach(builder::exchangeListener);
        if (document.properties().errorHandling() == OpenApiValidationProperties.ErrorHandling.EXCEPTION) {
            builder.errorHandler(stack.adviceHandler());
        }
        return builder.build();
    }

    private <T> Stream<T> beans(Class<T> type) {
        return context.getBeanProvider(type).orderedStream();
    }

    @Override
    public void destroy() {
        if (started) {
            filter.obtain().destroy();
        }
    }
}
