package io.openapivalidation.webflux;

import io.openapivalidation.Operation;
import io.openapivalidation.ParameterValues;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import java.util.Optional;
import org.springframework.web.server.ServerWebExchange;

/** The operation that a request was matched to, with its parameters as typed values. Immutable and thread-safe. */
public final class ReactiveMatchedOperation {
    /** The name of the exchange's attribute that holds it, in every mode and whether or not the request is sampled. */
    public static final String ATTRIBUTE = "io.openapivalidation.webflux.ReactiveMatchedOperation";

    private final Operation operation;
    private final Route route;
    private final Request request;

    ReactiveMatchedOperation(Operation operation, Route route, Request request) {
        this.operation = operation;
        this.route = route;
        this.request = request;
    }

    /** Returns the exchange's attribute; empty if the request has no operation or its path is excluded. */
    public static Optional<ReactiveMatchedOperation> of(ServerWebExchange exchange) {
        return Optional.ofNullable(exchange.getAttribute(ATTRIBUTE));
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
