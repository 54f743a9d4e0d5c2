package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.internal.exchange.ServletHooks;
import io.openapivalidation.servlet.internal.request.ReplayedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Calls the handlers and listeners of one document with the types that they are written against. */
record UserHooks(
        List<BeforeHandler> beforeHandlers, List<ErrorHandler> errorHandlers, List<ViolationListener> listeners)
        implements ServletHooks {

    @Override
    public void expose(HttpServletRequest request, Operation operation, Route route, Request message) {
        request.setAttribute(MatchedOperation.ATTRIBUTE, new MatchedOperation(operation, route, message));
    }

    @Override
    public Optional<HttpServletRequest> waive(HttpServletRequest request, ValidationReport report) throws IOException {
        for (BeforeHandler handler : beforeHandlers) {
            Optional<HttpServletRequest> next = handler.handle(request, report);
            ReplayedRequest.rewind(request);
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean writeError(InvalidMessage invalid, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        for (ErrorHandler handler : errorHandlers) {
            if (handler.handle(ValidationFailure.of(invalid), request, response)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Consumer<InvalidMessage>> violationListeners(HttpServletRequest request) {
        if (listeners.isEmpty()) {
            return List.of();
        }
        return listeners.stream()
                .<Consumer<InvalidMessage>>map(
                        listener -> invalid -> listener.onViolation(ValidationFailure.of(invalid), request))
                .toList();
    }
}
