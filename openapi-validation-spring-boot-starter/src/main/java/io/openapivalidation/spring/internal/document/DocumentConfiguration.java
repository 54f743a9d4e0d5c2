package io.openapivalidation.spring.internal.document;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The application's documents. They are lazy, so that an application with a filter of its own needs none here. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public final class DocumentConfiguration {
    private static final String VALIDATOR = "openApiValidator";

    DocumentConfiguration() {}

    /** Returns false if the application has declared a validator of its own, under whichever name. */
    static boolean buildsValidator(ApplicationContext context) {
        return context.getAutowireCapableBeanFactory() instanceof BeanDefinitionRegistry beans
                && beans.containsBeanDefinition(VALIDATOR)
                && DocumentConfiguration.class
                        .getName()
                        .equals(beans.getBeanDefinition(VALIDATOR).getFactoryBeanName());
    }

    @Bean(VALIDATOR)
    @Lazy
    @ConditionalOnMissingBean
    @Conditional(TopLevelDocument.class)
    OpenApiValidator openApiValidator(OpenApiValidationProperties properties, ApplicationContext context) {
        return new ValidatorFactory("", properties, context).build();
    }

    @Bean
    @Lazy
    ConfiguredDocuments openApiSpecs(
            OpenApiValidationProperties properties,
            ObjectProvider<OpenApiValidator> validator,
            ApplicationContext context) {
        return ConfiguredDocuments.load(properties, validator, context);
    }

    public static final class TopLevelDocument implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return PropertyBinding.topLevel(context.getEnvironment()).hasOwnDocument();
        }
    }
}
