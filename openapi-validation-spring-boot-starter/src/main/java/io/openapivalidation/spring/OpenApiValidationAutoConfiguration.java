package io.openapivalidation.spring;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Holds the application to its OpenAPI document. A bean of type {@link OpenApiValidator} takes the place of the one that
 * the properties describe. An {@link OpenApiValidationFilter}, as a bean or in a registration, takes the filter's.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnProperty(name = "openapi.validation.enabled", havingValue = "true", matchIfMissing = true)
@Conditional(SupportedBoot.class)
@EnableConfigurationProperties(OpenApiValidationProperties.class)
public final class OpenApiValidationAutoConfiguration {
    private static final String REGISTRATION = "openApiValidationFilterRegistration";

    OpenApiValidationAutoConfiguration() {}

    /** Lazy, so that an application with a filter of its own needs no document here. */
    @Bean
    @Lazy
    @ConditionalOnMissingBean
    @Conditional(TopLevelDocument.class)
    OpenApiValidator openApiValidator(OpenApiValidationProperties properties, ApplicationContext context) {
        return new Validators("", properties, context).build();
    }

    @Bean
    @Lazy
    Specs openApiSpecs(
            OpenApiValidationProperties properties,
            ObjectProvider<OpenApiValidator> validator,
            ApplicationContext context) {
        return Specs.load(properties, validator, context);
    }

    @Bean
    @Lazy
    Mount openApiMount(WebApplicationContext context) {
        return Mount.of(requireNonNull(context.getServletContext()), context.getEnvironment());
    }

    @Bean
    @Lazy
    Controllers openApiControllers(Specs specs, Mount mount, ApplicationContext context) {
        new DocumentRoutes(context, specs, mount).register();
        return new Controllers(specs, Mapping.allIn(context), mount);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnMissingBean(
            value = OpenApiValidationFilter.class,
            parameterizedContainer = FilterRegistrationBean.class)
    static final class FilterConfiguration {

        @Bean
        @Lazy
        Enforcement openApiEnforcement(Specs specs, Controllers controllers, Mount mount, ApplicationContext context) {
            return new Enforcement(specs, controllers, mount, context);
        }

        /** Sets everything up once the application's own mappings are registered, and before the server takes requests. */
        @Bean
        SmartInitializingSingleton openApiStartup(ApplicationContext context) {
            return () -> StartupLog.write(
                    context.getBean(Specs.class),
                    context.getBean(Controllers.class),
                    context.getBean(Enforcement.class),
                    context.getBean(Mount.class),
                    context.getEnvironment());
        }

        @Bean(REGISTRATION)
        @ConditionalOnMissingBean(name = REGISTRATION)
        FilterRegistrationBean<ValidationFilter> openApiValidationFilterRegistration(
                OpenApiValidationProperties properties, ObjectProvider<Enforcement> enforcement) {
            FilterRegistrationBean<ValidationFilter> registration = new FilterRegistrationBean<>(
                    new ValidationFilter(() -> enforcement.getObject().filter()));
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
            registration.setEnabled(Stream.concat(Stream.of(properties), properties.specs().values().stream())
                    .anyMatch(each -> each.docs().enabled()));
            return registration;
        }

        @Bean
        DocsFilter openApiDocsFilter(ObjectProvider<Specs> specs) {
            return new DocsFilter(specs::getObject);
        }

        /** A {@code OncePerRequestFilter} skips a forward, which the filter must hear of. */
        @Bean
        FilterRegistrationBean<Filter> openApiForwardRegistration(ObjectProvider<Enforcement> enforcement) {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) ->
                    enforcement.getObject().filter().doFilter(request, response, chain));
            registration.setName("openApiForwardFilter");
            registration.setOrder(Integer.MIN_VALUE);
            registration.setDispatcherTypes(DispatcherType.FORWARD);
            return registration;
        }

        @Bean
        MappedInterceptor openApiAdmissionInterceptor(ObjectProvider<Controllers> controllers) {
            return new MappedInterceptor(null, new AdmissionInterceptor(SingletonSupplier.of(controllers::getObject)));
        }
    }

    static final class TopLevelDocument implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return PropertyBinding.topLevel(context.getEnvironment()).hasOwnDocument();
        }
    }
}
