package io.openapivalidation.spring.internal.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.setup.SetupException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/** An application without Spring MVC, such as one with Jersey. Requests are routed by the document alone. */
final class OpaqueStack implements ServletStack {
    private final WebApplicationContext context;

    OpaqueStack(WebApplicationContext context) {
        this.context = context;
    }

    @Override
    public ControllerPrefixes prefixes() {
        return new ControllerPrefixes(
                requireNonNull(context.getServletContext()).getContextPath(), "");
    }

    @Override
    public Controllers controllers(ConfiguredDocuments documents) {
        for (ConfiguredDocument document : documents.all()) {
            OpenApiValidationProperties properties = document.properties();
            refuse(
                    properties.scope() == OpenApiValidationProperties.Scope.ANNOTATED,
                    document.prefix() + ".scope=annotated",
                    "Choose operations under " + document.prefix() + ".operations, or with include-paths.");
            refuse(properties.routing().enabled(), document.prefix() + ".routing.enabled", "Remove the property.");
            refuse(
                    properties.errorHandling() == OpenApiValidationProperties.ErrorHandling.EXCEPTION,
                    document.prefix() + ".error-handling=exception",
                    "Declare an ErrorHandler bean to write the replies.");
        }
        return new Controllers(documents, List.of(), prefixes(), handler -> ControllerBinding.UNKNOWN, false);
    }

    private static void refuse(boolean isSet, String property, String action) {
        if (isSet) {
            throw new SetupException(property + " needs Spring MVC, which this application does not use.", action);
        }
    }

    @Override
    public Framework framework(Controllers controllers) {
        List<String> actuatorPaths = actuatorPaths();
        return new SpringServlet(controllers, context) {
            /** Actuator's paths are under that of Jersey's servlet, if it has one. */
            @Override
            public Destination find(HttpServletRequest request) {
                String path = ServletRequestView.pathOf(request).normalized().inContext() + "/";
                String servlet = request.getPathInfo() == null ? "" : request.getServletPath();
                boolean ofActuator = actuatorPaths.stream().anyMatch(base -> path.startsWith(servlet + base + "/"));
                return Destination.of(ofActuator ? Destination.Kind.EXEMPT : Destination.Kind.OTHER);
            }

            @Override
            public void prepareReply(
                    HttpServletRequest request, HttpServletResponse response, @Nullable Operation operation) {
                tagMetrics(request, operation, prefixes());
            }
        };
    }

    private List<String> actuatorPaths() {
        if (!ClassUtils.isPresent(
                "org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints", context.getClassLoader())) {
            return List.of();
        }
        String basePath = PropertyBinding.actuatorBasePath(context.getEnvironment());
        return basePath.isEmpty() ? EndpointPaths.allIn(context) : List.of(basePath);
    }

    @Override
    public ErrorHandler adviceHandler() {
        throw new IllegalStateException("There is no controller advice without Spring MVC.");
    }

    /** Apart, since Actuator is optional. */
    private static final class EndpointPaths {
        static List<String> allIn(ApplicationContext context) {
            return context.getBeanProvider(PathMappedEndpoints.class).stream()
                    .flatMap(endpoints -> endpoints.getAllPaths().stream())
                    .toList();
        }
    }
}
