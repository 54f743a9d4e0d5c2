package io.openapivalidation.spring;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.spring.internal.document.DocumentConfiguration;
import io.openapivalidation.spring.internal.mvc.MvcConfiguration;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.reactive.WebFluxConfiguration;
import io.openapivalidation.spring.internal.servlet.ServletFilterConfiguration;
import io.openapivalidation.spring.internal.setup.NoServerNotice;
import io.openapivalidation.spring.internal.setup.SupportedBoot;
import io.openapivalidation.webflux.OpenApiValidationWebFilter;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;

/**
 * Holds the application to its OpenAPI document. A bean of type {@link OpenApiValidator} takes the place of the one that
 * the properties describe. An {@link OpenApiValidationFilter}, as a bean or in a registration, takes the filter's, as an
 * {@link OpenApiValidationWebFilter} bean does on WebFlux.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "openapi.validation.enabled", havingValue = "true", matchIfMissing = true)
@Conditional(SupportedBoot.class)
@EnableConfigurationProperties(OpenApiValidationProperties.class)
@Import({
    DocumentConfiguration.class,
    MvcConfiguration.class,
    ServletFilterConfiguration.class,
    WebFluxConfiguration.class,
    NoServerNotice.class
})
public final class OpenApiValidationAutoConfiguration {
    OpenApiValidationAutoConfiguration() {}
}
