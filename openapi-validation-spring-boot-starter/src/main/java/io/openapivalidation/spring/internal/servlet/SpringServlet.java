package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.http.Request;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.spring.internal.controller.ControllerDestinations;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** What the filter needs to know about a Spring Boot application, whichever framework answers its requests. */
public abstract class SpringServlet implements Framework {
    static final String CSRF_TOKEN = "_csrf";

    private final Controllers controllers;
    private final boolean hasOutermostFilter;

    protected SpringServlet(Controllers controllers, ApplicationContext context) {
        this.controllers = controllers;
        this.hasOutermostFilter =
                context.getBean(OpenApiValidationProperties.class).filterOrder() > Integer.MIN_VALUE;
    }

    @Override
    public final @Nullable String query(HttpServletRequest request) {
        return MockMvcRequests.isMock(request) ? MockMvcRequests.query(request) : request.getQueryString();
    }

    @Override
    public final @Nullable Request simulated(HttpServletRequest request, Request head, Route route) {
        return MockMvcRequests.isMock(request) ? MockMvcRequests.withFields(request, head, route) : null;
    }

    /** Spring Security's filter leaves the token in an attribute. Asking that for its parameter's name would start a session. */
    @Override
    public final boolean ownsParameter(HttpServletRequest request, String name) {
        return name.equals(CSRF_TOKEN)
                && (request.getAttribute("org.springframework.security.web.csrf.CsrfToken") != null
                        || MockMvcRequests.isMock(request));
    }

    @Override
    public final boolean isWritingResult(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ASYNC
                && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult();
    }

    @Override
    public final boolean hasOutermostFilter() {
        return hasOutermostFilter;
    }

    @Override
    public final boolean hasController(Operation operation) {
        return controllers.hasController(operation);
    }

    @Override
    public final ControllerBinding bindingOf(Operation operation) {
        return controllers.bindingOf(operation);
    }

    @Override
    public final boolean hasSeveralBindings(Operation operation) {
        return controllers.hasSeveralBindings(operation);
    }

    @Override
    public final boolean mayOverrideDocument(String path) {
        return controllers.mayOverrideDocument(path);
    }

    /** Spring tags its metrics only once a request has reached the framework. */
    protected final void tagMetrics(
            HttpServletRequest request, @Nullable Operation operation, ControllerPrefixes prefixes) {
        if (operation != null) {
            ServerHttpObservationFilter.findObservationContext(request)
                    .ifPresent(observation -> observation.setPathPattern(ControllerDestinations.patternOf(
                            operation, ServletRequestView.pathOf(request), controllers, prefixes)));
        }
    }
}
