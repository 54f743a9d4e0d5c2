package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ValidationFailure;
import io.openapivalidation.spring.OpenApiValidationException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/** Hands a refusal to the application's controller advice, which an exception thrown in a filter would never reach. */
final class AdviceErrorHandler implements ErrorHandler {
    private final HandlerExceptionResolver resolver;

    AdviceErrorHandler(HandlerExceptionResolver resolver) {
        this.resolver = resolver;
    }

    @Override
    public boolean handle(ValidationFailure failure, HttpServletRequest request, HttpServletResponse response) {
        // What the controller could produce does not bind the advice.
        request.removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        ModelAndView result =
                resolver.resolveException(request, response, null, new OpenApiValidationException(failure));
        // A view cannot be rendered outside the dispatcher servlet.
        return result != null && result.isEmpty();
    }
}
