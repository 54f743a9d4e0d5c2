package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.ParameterValues;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import jakarta.servlet.ServletRequest;
import java.util.Optional;

/** The operation that a request was matched to, with its parameters as typed values. Immutable and thread-safe. */
public final class MatchedOperation {
    /** The name of the request attribute that holds it, in every mode and whether or not the request is sampled. */
    public static final String ATTRIBUTE = "io.openapivalidation.servlet.MatchedOperation";

    private final Operation operation;
    private final Route route;
    private final Request request;

    MatchedOperation(Operation operation, Route route, Request request) {
        this.operation = operation;
        this.route = route;
        this.request = request;
    }

    /** Returns the request's attribute; empty if the request has no operation or its path is excluded. */
    public static Optional<MatchedOperation> of(ServletRequest request) {
        return Optional.ofNullable((MatchedOperation) request.getAttribute(ATTRIBUTE));
    }

    /** Returns the operation. */
    public Operation operation() {
        return operation;
    }

    /** Returns the declared parameters, with any defaults that the filter has set. Each call converts them anew. */
    public ParameterValues parameters() {
        return route.parameters(request);
    }
}
