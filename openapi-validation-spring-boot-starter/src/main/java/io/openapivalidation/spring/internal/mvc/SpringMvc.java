package io.openapivalidation.spring.internal.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.servlet.AlteredRequest;
import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.spring.internal.controller.ControllerMapping;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.controller.PathShape;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.ParameterizableViewController;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** What the filter needs to know about Spring MVC. */
final class SpringMvc implements Framework {
    private final Controllers controllers;
    private final HandlerLookup lookup;
    private final String[] specialPrefixes;
    private final String actuatorPath;

    SpringMvc(Controllers controllers, ControllerPrefixes prefixes, ApplicationContext context) {
        this.controllers = controllers;
        this.lookup = new HandlerLookup(context);
        this.specialPrefixes = controllers.specialPrefixes().toArray(String[]::new);
        String basePath = context.getEnvironment()
                .getProperty("management.endpoints.web.base-path", "/actuator")
                .replaceFirst("/$", "");
        this.actuatorPath = basePath.isEmpty() ? "" : prefixes.servletPath() + basePath + "/";
    }

    /** MockMvc's {@code param} sets no query string. */
    @Override
    public @Nullable String query(HttpServletRequest request) {
        String query = request.getQueryString();
        if (query != null || !isMock(request) || hasFields(request.getContentType())) {
            return query;
        }
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        request.getParameterMap()
                .forEach((name, values) -> parameters.put(
                        name,
                        Arrays.stream(values)
                                .map(value -> Objects.toString(value, ""))
                                .toList()));
        return FormText.encode(parameters, UTF_8);
    }

    private static boolean isMock(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper
                ? isMock(wrapper.getRequest())
                : request.getClass().getName().startsWith("org.springframework.mock.");
    }

    private static boolean hasFields(@Nullable String contentType) {
        return FormText.isForm(contentType) || (contentType != null && contentType.startsWith("multipart/"));
    }

    @Override
    public boolean hasController(Operation operation) {
        return controllers.controllerOf(operation).isPresent();
    }

    @Override
    public boolean mayOverrideDocument(String path) {
        for (String prefix : specialPrefixes) {
            if (path.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Destination find(HttpServletRequest request) {
        HandlerLookup.Found found = lookup.find(request);
        Object handler = found.chain() == null ? null : found.chain().getHandler();
        if (handler instanceof HandlerMethod method) {
            return ControllerMapping.isInfrastructure(method)
                    ? Destination.of(Destination.Kind.EXEMPT)
                    : controllerAt(method, found.probe());
        }
        if (handler instanceof ParameterizableViewController
                || (handler instanceof ResourceHttpRequestHandler files && StaticFiles.has(files, found.probe()))) {
            return Destination.of(Destination.Kind.EXEMPT);
        }
        if (handler != null && !(handler instanceof ResourceHttpRequestHandler)) {
            return Destination.of(Destination.Kind.OTHER);
        }
        return Destination.of(isUnderActuator(request) ? Destination.Kind.EXEMPT : Destination.Kind.NOTHING);
    }

    private boolean isUnderActuator(HttpServletRequest request) {
        return !actuatorPath.isEmpty()
                && ServletRequestView.pathOf(request).normalized().inContext().startsWith(actuatorPath);
    }

    private Destination controllerAt(HandlerMethod method, HttpServletRequest probe) {
        for (Controllers.Binding binding :
                controllers.bindings(method, probe.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE))) {
            for (String httpMethod :
                    List.of(probe.getMethod(), probe.getMethod().replace("HEAD", "GET"))) {
                for (Operation operation : binding.operations()) {
                    if (binding.named() || operation.method().equals(httpMethod)) {
                        return new Destination(
                                binding.named() ? Destination.Kind.NAMED : Destination.Kind.MATCHED,
                                operation,
                                pathValues(operation, binding, probe));
                    }
                }
            }
        }
        return Destination.of(Destination.Kind.OTHER);
    }

    /** Pairs Spring's variables with the document's: by position from the right, or by name if the paths are unalike. */
    private static Map<String, String> pathValues(
            Operation operation, Controllers.Binding binding, HttpServletRequest probe) {
        List<String> wanted = PathShape.variableNames(operation.path());
        List<String> mapped = PathShape.variableNames(binding.mapping().pattern());
        boolean byName = binding.named() && mapped.containsAll(wanted);
        Map<String, String> values = new HashMap<>();
        if (probe.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables) {
            for (int i = Math.max(0, wanted.size() - mapped.size()); i < wanted.size(); i++) {
                Object value = variables.get(byName ? wanted.get(i) : mapped.get(i + mapped.size() - wanted.size()));
                values.put(wanted.get(i), Objects.toString(value, ""));
            }
        }
        return values;
    }

    @Override
    public void expectAdmission(HttpServletRequest request, Admission admission) {
        request.setAttribute(AdmissionInterceptor.ATTRIBUTE, admission);
    }

    /** Spring tags its metrics and applies {@code @CrossOrigin} only once a request has reached the dispatcher servlet. */
    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response, @Nullable Operation operation)
            throws IOException {
        if (operation != null) {
            String pattern = controllers
                    .controllerOf(operation)
                    .map(ControllerMapping::pattern)
                    .orElse(operation.path());
            ServerHttpObservationFilter.findObservationContext(request)
                    .ifPresent(observation -> observation.setPathPattern(pattern));
        }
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
