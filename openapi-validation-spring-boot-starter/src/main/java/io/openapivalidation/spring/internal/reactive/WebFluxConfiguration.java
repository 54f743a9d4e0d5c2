package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.spring.internal.binding.BindingReader;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.controller.DocumentRoutes;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.document.SwaggerUiPages;
import io.openapivalidation.spring.internal.options.OptionsConfiguration;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.webflux.OpenApiValidationWebFilter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** Registers the filter of a reactive application, unless the application has one of its own. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnMissingBean(OpenApiValidationWebFilter.class)
@Import(OptionsConfiguration.class)
public final class WebFluxConfiguration {
    public WebFluxConfiguration() {}

    @Bean
    ControllerPrefixes openApiControllerPrefixes(Environment environment) {
        String basePath = Binder.get(environment)
                .bind("spring.webflux.base-path", String.class)
                .orElse("");
        return new ControllerPrefixes(basePath.strip().replaceFirst("/$", "").replaceFirst("^(?=[^/])", "/"), "");
    }

    @Bean
    @Lazy
    Controllers openApiControllers(
            ConfiguredDocuments documents, ControllerPrefixes prefixes, ApplicationContext context) {
        new DocumentRoutes(context, documents, prefixes, WebFluxMappings.mapperOf(context)).register();
        return new Controllers(
                documents,
                WebFluxMappings.allIn(context),
                prefixes,
                new BindingReader(context, new WebFluxBindingDialect(context))::read,
                WebFluxMappings.areAllThatServe(context));
    }

    @Bean
    DeferredWebFilter openApiValidationWebFilter(OpenApiValidationProperties properties, ApplicationContext context) {
        return new DeferredWebFilter(context, properties.filterOrder());
    }

    @Bean
    AdmissionAdapter openApiAdmissionAdapter(ApplicationContext context) {
        return new AdmissionAdapter(context);
    }

    /** Behind Spring Security, like any page, and just before the check, which would not know its paths. */
    @Bean
    @Conditional(SwaggerUiPages.Enabled.class)
    DocsWebFilter openApiDocsWebFilter(
            OpenApiValidationProperties properties, ObjectProvider<ConfiguredDocuments> documents) {
        return new DocsWebFilter(documents::getObject, Math.max(Integer.MIN_VALUE + 1, properties.filterOrder()) - 1);
    }
}
