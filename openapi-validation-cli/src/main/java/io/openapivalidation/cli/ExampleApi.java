package io.openapivalidation.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.function.Function;

/** Stands in for the API: it refuses a bad request with problem details, and answers a good one with an example. */
record ExampleApi(OpenApiValidator validator) implements Function<Request, Response> {

    @Override
    public Response apply(Request request) {
        Route route = validator.route(request);
        ValidationReport report = route.validateRequest(request);
        if (!report.isValid()) {
            Response.Builder refusal =
                    problem(report.status(), report.violations().get(0).message(), report.violations());
            report.replyHeaders().forEach(refusal::header);
            return refusal.build();
        }
        return route.operation()
                .flatMap(operation -> operation.exampleResponse(request))
                .orElseGet(() -> problem(
                                501,
                                "The request is valid, but the document has no reply that an example can be made for.",
                                List.of())
                        .build());
    }

    private static Response.Builder problem(int status, String detail, List<Violation> violations) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("status", status)
                .put("detail", detail);
        violations.forEach(
                violation -> json.withArrayProperty("violations").addRawValue(new RawValue(violation.toJson())));
        return Response.builder(status)
                .header("Content-Type", "application/problem+json")
                .body(json.toString());
    }
}
