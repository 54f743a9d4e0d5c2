package io.openapivalidation.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.report.ValidationReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a request that is valid as it was sent once more, as a web framework reads it. */
public final class FrameworkChecks {
    private FrameworkChecks() {}

    /**
     * Checks each value against the parameter or form field that it is bound to. One that the document does not declare under
     * that name is no violation.
     */
    public static ValidationReport ofBoundValues(RouteHandle route, Request request, List<BoundText> values) {
        Findings findings = route.findings();
        if (route.endpoint != null) {
            Parameters parameters = route.endpoint.parameters();
            new DeclaredInputs(route.endpoint, request, route.contract.document())
                    .check(values, input -> sentValue(parameters, input, route, request), findings);
        }
        return findings.toReport();
    }

    private static @Nullable JsonNode sentValue(
            Parameters parameters, DeclaredInput input, RouteHandle route, Request request) {
        Map<String, JsonNode> values = new HashMap<>();
        Findings ignored = new Findings(1);
        switch (input.place()) {
            case PATH -> parameters.checkPath(route.encodedPathValues, ignored, values::put);
            case QUERY -> parameters.checkQuery(request.query(), key -> true, ignored, values::put);
            case HEADER ->
                Parameters.checkHeaders(parameters.in(Location.HEADER), request.headers(), ignored, values::put);
            case COOKIE -> parameters.checkCookies(request.headers(), ignored, values::put);
            case FORM -> {}
        }
        return values.get(input.name());
    }

    /** Returns whether {@link #ofQuery} could find anything. */
    public static boolean hasQueryRules(RouteHandle route) {
        return route.endpoint != null && route.endpoint.parameters().hasQueryRules();
    }

    /** Returns whether {@link #ofQuery} would look at the values of this key. */
    public static boolean hasQueryRuleFor(RouteHandle route, String key) {
        return route.endpoint != null && route.endpoint.parameters().hasQueryRuleFor(key);
    }

    /** Checks the declared parameters in a query, whatever else it holds. */
    public static ValidationReport ofQuery(RouteHandle route, String query) {
        Findings findings = route.findings();
        if (route.endpoint != null) {
            route.endpoint.parameters().checkQuery(query, key -> true, findings, Parameters.DISCARD);
        }
        return findings.toReport();
    }
}
