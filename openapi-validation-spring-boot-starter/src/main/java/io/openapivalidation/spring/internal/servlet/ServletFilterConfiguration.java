package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.servlet.internal.exchange.OutermostFilter;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.document.SwaggerUiPages;
import io.openapivalidation.spring.internal.options.OptionsConfiguration;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.setup.SetupException;
import jakarta.servlet.DispatcherType;
import java.util.EnumSet;
import java.util.OptionalInt;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.context.WebApplicationContext;

/** Registers the filter, unless the application has one of its own. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnMissingBean(value = OpenApiValidationFilter.class, parameterizedContainer = FilterRegistrationBean.class)
@Import(OptionsConfiguration.class)
public final class ServletFilterConfiguration {
    private static final String REGISTRATION = "openApiValidationFilterRegistration";

    public ServletFilterConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    ServletStack openApiOpaqueStack(WebApplicationContext context) {
        return new OpaqueStack(context);
    }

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
            OpenApiValidationProperties properties, FilterHolder holder, ApplicationContext context) {
        FilterRegistrationBean<ValidationFilter> registration =
                new FilterRegistrationBean<>(new ValidationFilter(holder));
        registration.setName("openApiValidationFilter");
        registration.setOrder(orderOf(properties, context));
        registration.setDispatcherTypes(EnumSet.complementOf(EnumSet.of(DispatcherType.ERROR)));
        return registration;
    }

    /** Jersey's filter answers requests itself, so one that came after it would see none. */
    private static int orderOf(OpenApiValidationProperties properties, ApplicationContext context) {
        OptionalInt jersey = JerseyResources.filterOrder(context);
        if (jersey.isEmpty() || properties.filterOrder() < jersey.getAsInt()) {
            return properties.filterOrder();
        }
        if (context.getEnvironment().containsProperty("openapi.validation.filter-order")) {
            throw new SetupException(
                    "Jersey's filter has the order " + jersey.getAsInt()
                            + ", and would answer every request before it is checked.",
                    "Set openapi.validation.filter-order to less than that, or leave it out.");
        }
        return jersey.getAsInt() - 1;
    }

    /** Behind Spring Security, like any page, and just before the check, which would not know its paths. */
    @Bean
    @Conditional(SwaggerUiPages.Enabled.class)
    FilterRegistrationBean<DocsFilter> openApiDocsRegistration(
            OpenApiValidationProperties properties, DocsFilter filter, ApplicationContext context) {
        FilterRegistrationBean<DocsFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(Math.max(Integer.MIN_VALUE + 1, orderOf(properties, context)) - 1);
        registration.setDispatcherTypes(DispatcherType.REQUEST);

        return registration;
    }

    @Bean
    @Conditional(SwaggerUiPages.Enabled.class)
    DocsFilter openApiDocsFilter(ObjectProvider<ConfiguredDocuments> documents) {
        return new DocsFilter(documents::getObject);
    }

    @Bean
    FilterRegistrationBean<OutermostFilter> openApiOutermostRegistration() {
        FilterRegistrationBean<OutermostFilter> registration = new FilterRegistrationBean<>(new OutermostFilter());
        registration.setName("openApiOutermostFilter");
        registration.setOrder(Integer.MIN_VALUE);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.FORWARD);
        return registration;
    }
}
