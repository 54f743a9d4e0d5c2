package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.servlet.AlteredRequest;
import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.spring.internal.controller.ControllerDestinations;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.servlet.JerseyResources;
import io.openapivalidation.spring.internal.servlet.SpringServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.ParameterizableViewController;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** What the filter needs to know about Spring MVC. */
final class SpringMvc extends SpringServlet {
    private final Controllers controllers;
    private final ControllerPrefixes prefixes;
    private final HandlerLookup lookup;
    private final String actuatorPath;
    private final boolean besideJersey;

    SpringMvc(Controllers controllers, ControllerPrefixes prefixes, ApplicationContext context) {
        super(controllers, context);
        this.controllers = controllers;
        this.prefixes = prefixes;
        this.besideJersey = JerseyResources.exist(context);
        this.lookup = new HandlerLookup(context);
        String basePath = PropertyBinding.actuatorBasePath(context.getEnvironment());
        this.actuatorPath = basePath.isEmpty() ? "" : prefixes.servletPath() + basePath + "/";
    }

    @Override
    public Destination find(HttpServletRequest request) {
        HandlerLookup.Found found = lookup.find(request);
        Object handler = found.chain() == null ? null : found.chain().getHandler();
        if (handler instanceof HandlerMethod method) {
            return ControllerDestinations.of(
                    controllers,
                    method,
                    request.getMethod(),
                    found.probe().getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE),
                    found.probe().getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
        }
        if (handler instanceof ParameterizableViewController
                || (handler instanceof ResourceHttpRequestHandler files && StaticFiles.has(files, found.probe()))) {
            return Destination.of(Destination.Kind.EXEMPT);
        }
        if (handler != null && !(handler instanceof ResourceHttpRequestHandler)) {
            return Destination.of(Destination.Kind.OTHER);
        }
        if (isUnderActuator(request)) {
            return Destination.of(Destination.Kind.EXEMPT);
        }
        return Destination.of(besideJersey ? Destination.Kind.OTHER : Destination.Kind.NOTHING);
    }

    private boolean isUnderActuator(HttpServletRequest request) {
        return !actuatorPath.isEmpty()
                && ServletRequestView.pathOf(request).normalized().inContext().startsWith(actuatorPath);
    }

    @Override
    public void expectAdmission(HttpServletRequest request, Admission admission) {
        request.setAttribute(AdmissionInterceptor.ATTRIBUTE, admission);
    }

    /** Spring applies {@code @CrossOrigin} only once a request has reached the dispatcher servlet. */
    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response, @Nullable Operation operation)
            throws IOException {
        tagMetrics(request, operation, prefixes);
        if (request.getHeader("Origin") != null) {
            CorsConfiguration cors = corsFor(request);
            if (cors != null
                    && cors.checkOrigin(request.getHeader("Origin")) != null
                    && cors.checkHttpMethod(org.springframework.http.HttpMethod.valueOf(request.getMethod())) != null) {
                new DefaultCorsProcessor().processRequest(cors, request, response);
            }
        }
    }

    /** Asks as the browser's preflight did, which finds the handler even if the request's media type is wrong. */
    private @Nullable CorsConfiguration corsFor(HttpServletRequest request) {
        HttpServletRequest preflight =
                new HttpServletRequestWrapper(AlteredRequest.of(request)
                        .header("Access-Control-Request-Method", request.getMethod())
                        .build()) {
                    @Override
                    public String getMethod() {
                        return "OPTIONS";
                    }
                };
        HandlerLookup.Found found = lookup.find(preflight);
        if (found.chain() == null) {
            return null;
        }
        return Stream.concat(Stream.of(found.chain().getHandler()), found.chain().getInterceptorList().stream())
                .filter(CorsConfigurationSource.class::isInstance)
                .map(source -> ((CorsConfigurationSource) source).getCorsConfiguration(found.probe()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
