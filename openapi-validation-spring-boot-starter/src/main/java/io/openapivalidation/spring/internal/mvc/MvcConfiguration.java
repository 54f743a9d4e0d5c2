package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.servlet.ServletStack;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The beans for Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnMissingBean(value = OpenApiValidationFilter.class, parameterizedContainer = FilterRegistrationBean.class)
public final class MvcConfiguration {
    public MvcConfiguration() {}

    @Bean
    ServletStack openApiMvcStack(WebApplicationContext context) {
        return new MvcStack(context);
    }

    @Bean
    MappedInterceptor openApiAdmissionInterceptor(ObjectProvider<Controllers> controllers) {
        return new MappedInterceptor(null, new AdmissionInterceptor(SingletonSupplier.of(controllers::getObject)));
    }
}
