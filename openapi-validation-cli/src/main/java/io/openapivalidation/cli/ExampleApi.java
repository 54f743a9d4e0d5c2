package io.openapivalidation.cli;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.report.ValidationReport;
import java.util.List;
import java.util.function.Function;

/** Stands in for the API: it refuses a bad request with problem details, and answers a good one with an example. */
record ExampleApi(OpenApiValidator validator) implements Function<Request, Response> {

    @Override
    public Response apply(Request request) {
        Route route = validator.route(request);
        ValidationReport report = route.validateRequest(request);
        if (!report.isValid()) {
            Response.Builder refusal = reply(ProblemDetails.ofRequest(report));
            report.replyHeaders().forEach(refusal::header);
            return refusal.build();
        }
        return route.operation()
                .flatMap(operation -> operation.exampleRefusal(request).or(() -> operation.exampleResponse(request)))
                .orElseGet(() -> reply(new ProblemDetails(
                                501,
                                "The request is valid, but the document has no reply that an example can be made for.",
                                List.of()))
                        .build());
    }

    private static Response.Builder reply(ProblemDetails problem) {
        return Response.builder(problem.status())
                .header("Content-Type", ProblemDetails.MEDIA_TYPE)
                .body(problem.toJson());
    }
}
