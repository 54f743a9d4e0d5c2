package io.openapivalidation.spring.internal.setup;

import io.openapivalidation.spring.OpenApiValidationAutoConfiguration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnNotWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Says at start-up that no request is checked, in an application where the starter has no filter to offer. */
@Configuration(proxyBeanMethods = false)
public final class NoServerNotice {
    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidationAutoConfiguration.class);

    public NoServerNotice() {}

    @Bean
    @ConditionalOnNotWebApplication
    SmartInitializingSingleton openApiNoServerNotice() {
        return () -> LOG.info("OpenAPI validation checks no incoming requests, since this is not a web application.");
    }
}
