package io.openapivalidation.spring.internal.mvc;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.spring.internal.binding.BindingReader;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.controller.DocumentRoutes;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.servlet.JerseyResources;
import io.openapivalidation.spring.internal.servlet.ServletStack;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** An application with Spring MVC. */
final class MvcStack implements ServletStack {
    /** The mapping behind which one controller serves the paths of all repositories. */
    private static final String SPRING_DATA_REST = "restHandlerMapping";

    /** What forwards the requests of a Spring Cloud Gateway, whose operations have no controllers. */
    private static final String GATEWAY = "proxyExchangeHandlerFunction";

    private final WebApplicationContext context;

    MvcStack(WebApplicationContext context) {
        this.context = context;
    }

    @Override
    public ControllerPrefixes prefixes() {
        return new ControllerPrefixes(
                requireNonNull(context.getServletContext()).getContextPath(),
                PropertyBinding.servletPath(context.getEnvironment()));
    }

    @Override
    public Controllers controllers(ConfiguredDocuments documents) {
        new DocumentRoutes(context, documents, prefixes(), MvcMappings.mapperOf(context)).register();
        return new Controllers(
                documents,
                MvcMappings.allIn(context),
                prefixes(),
                new BindingReader(context, new MvcBindingDialect(context))::read,
                !JerseyResources.exist(context)
                        && !context.containsBean(SPRING_DATA_REST)
                        && !context.containsBean(GATEWAY));
    }

    @Override
    public Framework framework(Controllers controllers) {
        return new SpringMvc(controllers, prefixes(), context);
    }

    @Override
    public ErrorHandler adviceHandler() {
        return new AdviceErrorHandler(context.getBean(
                DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME, HandlerExceptionResolver.class));
    }
}
