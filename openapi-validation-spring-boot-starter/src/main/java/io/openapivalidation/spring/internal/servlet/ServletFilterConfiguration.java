package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.document.SwaggerUiPages;
import io.openapivalidation.spring.internal.options.OptionsConfiguration;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;

/** Registers the filter, unless the application has one of its own. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnMissingBean(value = OpenApiValidationFilter.class, parameterizedContainer = FilterRegistrationBean.class)
@Import(OptionsConfiguration.class)
public final class ServletFilterConfiguration {
    private static final String REGISTRATION = "openApiValidationFilterRegistration";

    public ServletFilterConfiguration() {}

    @Bean
    @Lazy
    ControllerPrefixes openApiControllerPrefixes(ServletStack stack) {
        return stack.prefixes();
    }

    @Bean
    @Lazy
    Controllers openApiControllers(ConfiguredDocuments documents, ServletStack stack) {
        return stack.controllers(documents);
    }

    @Bean
    FilterHolder openApiFilterHolder(ApplicationContext context) {
        return new FilterHolder(context);
    }

    @Bean(REGISTRATION)
    @ConditionalOnMissingBean(name = REGISTRATION)
    FilterRegistrationBean<ValidationFilter> openApiValidationFilterRegistration(
            OpenApiValidationProperties properties, FilterHolder holder) {
        FilterRegistrationBean<ValidationFilter> registration =
                new FilterRegistrationBean<>(new ValidationFilter(holder::filter));
        registration.setName("openApiValidationFilter");
        registration.setOrder(properties.filterOrder());
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        return registration;
    }

    /** Behind Spring Security, like any page, and just before the check, which would not know its paths. */
    @Bean
    FilterRegistrationBean<DocsFilter> openApiDocsRegistration(
            OpenApiValidationProperties properties, DocsFilter filter) {
        FilterRegistrationBean<DocsFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(Math.max(Integer.MIN_VALUE + 1, properties.filterOrder()) - 1);
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        registration.setEnabled(SwaggerUiPages.areEnabled(properties));
        return registration;
    }

    @Bean
    DocsFilter openApiDocsFilter(ObjectProvider<ConfiguredDocuments> documents) {
        return new DocsFilter(documents::getObject);
    }

    /** A {@code OncePerRequestFilter} skips a forward, which the filter must hear of. */
    @Bean
    FilterRegistrationBean<Filter> openApiForwardRegistration(FilterHolder holder) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(
                (request, response, chain) -> holder.filter().doFilter(request, response, chain));
        registration.setName("openApiForwardFilter");
        registration.setOrder(Integer.MIN_VALUE);
        registration.setDispatcherTypes(DispatcherType.FORWARD);
        return registration;
    }
}
