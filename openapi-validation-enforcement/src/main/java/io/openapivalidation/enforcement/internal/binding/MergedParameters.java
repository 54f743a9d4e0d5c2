package io.openapivalidation.enforcement.internal.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.RequestPart;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.binding.FrameworkChecks;
import io.openapivalidation.report.ValidationReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A servlet merges the query and a form into one set of parameters, so a form field can stand in for a query parameter
 * and the other way round. This checks each side again with what the other adds to it.
 */
final class MergedParameters {
    private MergedParameters() {}

    /** Returns the violations of a request whose query and body are each valid alone; empty if there are none. */
    static Optional<ValidationReport> check(Route route, Request request, SentValues sent) {
        ValidationReport report = ValidationReport.builder().build();
        if (FrameworkChecks.hasQueryRules(route)) {
            Map<String, List<String>> fields = new LinkedHashMap<>(sent.in(RequestPart.BODY));
            fields.keySet().removeIf(name -> !FrameworkChecks.hasQueryRuleFor(route, name));
            report = FrameworkChecks.ofQuery(route, FormText.join(request.query(), FormText.encode(fields, UTF_8)));
        }
        String strays = request.query().isEmpty() ? "" : undeclaredInQuery(route, request);
        if (!strays.isEmpty()) {
            report = report.and(route.validateRequest(
                    request.withBody(bodyWith(strays, request.body())), Set.of(RequestPart.BODY)));
        }
        return report.isValid()
                ? Optional.empty()
                : BindingCheck.explained(report, "the application sees the query and the form as one");
    }

    private static String undeclaredInQuery(Route route, Request request) {
        Set<String> declared = route.parameters(request).query().keySet();
        return FormText.keeping(request.query(), name -> !declared.contains(name));
    }

    private static Body bodyWith(String strays, Body body) {
        if (body instanceof Body.Parts upload) {
            List<Part> parts = new ArrayList<>(upload.parts());
            FormText.decode(strays, UTF_8)
                    .forEach((name, values) -> values.forEach(value -> parts.add(FormText.toPart(name, value))));
            return new Body.Parts(parts);
        }
        Body.Bytes form = (Body.Bytes) body;
        byte[] joined = FormText.join(strays, new String(form.array(), 0, form.length(), ISO_8859_1))
                .getBytes(ISO_8859_1);
        return new Body.Bytes(joined, joined.length);
    }
}
