package io.openapivalidation.internal.operation;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.body.Side;
import io.openapivalidation.internal.body.UndeclaredBody;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Observation;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Pairs;

/** Notes what an operation would have to declare for a request that has none, and for its response. */
public final class UndocumentedMessages {
    private static final int MAX_PARAMETERS = 20;

    private UndocumentedMessages() {}

    public static void note(Request request, DocumentContext document, Findings findings) {
        try {
            Pairs query = Pairs.ofQuery(request.query(), document.options().limits());
            query.names().stream()
                    .limit(MAX_PARAMETERS)
                    .forEach(name -> findings.remark(
                            Location.QUERY.subject(name).violation("additionalParameters", "is not declared", ""),
                            Facts.of(Mismatch.UNDECLARED_PARAMETER).withName(name),
                            Sketch.ofTexts(query.values(name))));
        } catch (LimitExceededException junk) {
            return;
        }
        String type = UndeclaredBody.mediaType(request.headers(), request.body());
        if (!type.isEmpty()) {
            findings.remark(
                    Side.REQUEST.body().violation("requestBody", "is not declared", ""),
                    Facts.of(Mismatch.UNDECLARED_BODY).withMediaType(type),
                    UndeclaredBody.sketch(type, request.body(), document));
        }
    }

    public static void note(Response response, DocumentContext document, Findings findings) {
        String type = Responses.mayHaveBody(response.status())
                ? UndeclaredBody.mediaType(response.headers(), response.body())
                : "";
        Evidence.gatheredBy(findings.report())
                .addRemark(Observation.ofStatus(
                        response.status(), type, UndeclaredBody.sketch(type, response.body(), document)));
    }
}
