package io.openapivalidation;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.operation.CallbackUrl;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.operation.RuntimeExpressions;
import io.openapivalidation.report.ValidationReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The requests that an operation may send back to its caller, under one name. Immutable and thread-safe. */
public final class Callback {
    private final Operation parent;
    private final List<Operation> operations;

    Callback(Operation parent, List<Endpoint> endpoints) {
        this.parent = parent;
        this.operations = endpoints.stream()
                .map(endpoint -> new Operation(parent.contract(), endpoint))
                .toList();
    }

    /** Returns its operations, most often one. The path of each is the expression for its URL. */
    public List<Operation> operations() {
        return operations;
    }

    /** Finds a callback request's operation. Its URL is the subscriber's, so the path and undeclared query parameters pass. */
    public Route route(Request request) {
        return best(
                operations.stream()
                        .map(operation -> operation.route(request).tolerating(key -> true))
                        .toList(),
                request);
    }

    /** Checks a callback request, routed as by {@link #route}. */
    public ValidationReport validateRequest(Request request) {
        return route(request).validateRequest(request);
    }

    /**
     * Checks a callback request, and that it goes to the URL which the original exchange named.
     *
     * @param originalResponse null if there is none yet; then a URL that is taken from it cannot match
     */
    public ValidationReport validateRequest(Request request, Request original, @Nullable Response originalResponse) {
        Contract contract = parent.contract();
        RuntimeExpressions expressions = new RuntimeExpressions(
                original,
                parent.route(original).pathValues(),
                originalResponse,
                contract.document().schemas().reader());
        List<Route> routes = new ArrayList<>();
        for (Operation operation : operations) {
            Optional.ofNullable(expressions.fill(operation.path()))
                    .map(url ->
                            new CallbackUrl(url, contract.document().options().limits()))
                    .filter(url -> url.admits(request))
                    .ifPresent(url -> routes.add(
                            operation.route(request).tolerating(url.query().names()::contains)));
        }
        if (routes.isEmpty()) {
            Endpoint first = operations.get(0).endpoint();
            routes.add(Route.nowhere(
                    contract,
                    request,
                    findings -> contract.refuseUrl(first, "be what the original exchange gives for", findings)));
        }
        return best(routes, request).validateRequest(request);
    }

    /** Checks the subscriber's response to a callback request. */
    public ValidationReport validateResponse(Request request, Response response) {
        return route(request).validateResponse(response);
    }

    private static Route best(List<Route> routes, Request request) {
        List<Route> found =
                routes.stream().filter(route -> route.operation().isPresent()).toList();
        return found.size() > 1
                ? RouteChoice.among(found, request)
                : found.stream().findFirst().orElse(routes.get(0));
    }
}
