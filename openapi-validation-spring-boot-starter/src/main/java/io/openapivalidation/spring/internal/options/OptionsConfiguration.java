package io.openapivalidation.spring.internal.options;

import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

/** The beans behind a filter that the starter registers. Each kind of server imports them beside its own filter. */
@Configuration(proxyBeanMethods = false)
public final class OptionsConfiguration {
    public OptionsConfiguration() {}

    @Bean
    @Lazy
    EnforcedDocuments openApiEnforcedDocuments(
            ConfiguredDocuments documents, Controllers controllers, ApplicationContext context) {
        return new EnforcedDocuments(documents, controllers, context);
    }

    /** Sets everything up once the application's own mappings are registered, and before the server takes requests. */
    @Bean
    SmartInitializingSingleton openApiStartup(ApplicationContext context) {
        return () -> StartupLog.write(
                context.getBean(ConfiguredDocuments.class),
                context.getBean(Controllers.class),
                context.getBean(EnforcedDocuments.class),
                context.getBean(ControllerPrefixes.class),
                context.getEnvironment());
    }
}
