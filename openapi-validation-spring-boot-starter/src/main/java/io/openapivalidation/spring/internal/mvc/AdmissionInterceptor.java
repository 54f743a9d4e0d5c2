package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.spring.internal.controller.Controllers;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Keeps a request from an enforced controller unless the filter has checked it as that controller's operation. It catches
 * what the filter cannot foresee, such as a later filter that changes the method or the path.
 */
final class AdmissionInterceptor implements HandlerInterceptor {
    static final String ATTRIBUTE = Admission.class.getName();

    private final Supplier<Controllers> controllers;

    AdmissionInterceptor(Supplier<Controllers> controllers) {
        this.controllers = controllers;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (isAfterTheController(request)
                || !(handler instanceof HandlerMethod method)
                || !(request.getAttribute(ATTRIBUTE) instanceof Admission admission)) {
            return true;
        }
        for (Controllers.Binding binding : controllers
                .get()
                .bindings(method, request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE))) {
            if (binding.mapping().takes(request.getMethod())) {
                return admission.admits(binding.controller(), binding.operations(), request.getMethod());
            }
        }
        return true;
    }

    private static boolean isAfterTheController(HttpServletRequest request) {
        return request.getDispatcherType() != DispatcherType.REQUEST
                && (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) != null
                        || WebAsyncUtils.getAsyncManager(request).hasConcurrentResult());
    }
}
