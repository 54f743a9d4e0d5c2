package io.openapivalidation.spring;

import io.micrometer.core.instrument.MeterRegistry;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.monitoring.ContractEndpoint;
import io.openapivalidation.spring.internal.monitoring.ExchangeMetrics;
import io.openapivalidation.spring.internal.options.DocumentMonitor;
import io.openapivalidation.spring.internal.options.EnforcedDocuments;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Gathers the evidence for a rollout: metrics if Micrometer is present, and the contract report if Actuator exposes the
 * endpoint {@code contract}. Neither costs anything otherwise. A bean named {@code openApiMetrics} or {@code
 * openApiContractEndpoint} takes the place of ours.
 */
@AutoConfiguration(after = OpenApiValidationAutoConfiguration.class)
@ConditionalOnBean(EnforcedDocuments.class)
public final class ContractAutoConfiguration {

    ContractAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    static final class MetricsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "openApiMetrics")
        DocumentMonitor openApiMetrics(ObjectProvider<MeterRegistry> registries) {
            return (spec, filter) -> registries.ifUnique(
                    registry -> filter.exchangeListener(new ExchangeMetrics(registry, spec.name())));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static final class EndpointConfiguration {

        @Bean
        @ConditionalOnAvailableEndpoint
        @ConditionalOnMissingBean(name = "openApiContractEndpoint")
        ContractEndpoint openApiContractEndpoint(ObjectProvider<Controllers> controllers) {
            return new ContractEndpoint(controllers::getObject);
        }
    }
}
