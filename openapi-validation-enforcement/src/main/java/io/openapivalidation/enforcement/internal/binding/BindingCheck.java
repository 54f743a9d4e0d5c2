package io.openapivalidation.enforcement.internal.binding;

import io.openapivalidation.RequestPart;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.binding.FrameworkChecks;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a request that is valid as it was sent once more, as the application will read it. */
public final class BindingCheck {
    /** The keywords that refuse a name which the document does not declare. */
    private static final Set<String> UNDECLARED = Set.of(
            "additionalParameters", "additionalProperties", "unevaluatedProperties", "propertyNames", "maxProperties");

    private BindingCheck() {}

    public static boolean isAboutUndeclaredName(Violation violation) {
        return UNDECLARED.contains(violation.keyword());
    }

    /** Returns the name of the query parameter or form field that a violation calls undeclared; empty for any other violation. */
    public static Optional<String> undeclaredParameter(Violation violation, @Nullable String contentType) {
        boolean amongParameters = isAboutUndeclaredName(violation)
                && (violation.code() == ErrorCode.INVALID_QUERY_PARAM
                        || FormText.isForm(contentType)
                        || (contentType != null
                                && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")));
        return amongParameters ? parameterAt(violation) : Optional.empty();
    }

    /** Returns the name of the parameter or field that a violation is about; empty if it is about more or less than one. */
    public static Optional<String> parameterAt(Violation violation) {
        List<String> steps = Pointers.steps(violation.location());
        return steps.size() == 3 ? Optional.of(steps.get(2)) : Optional.empty();
    }

    /** Returns the findings; empty if there are none. */
    public static Optional<ValidationReport> check(
            Route route, Request request, ControllerBinding binding, boolean mergesQueryAndForm, int maxBodySize) {
        SentValues sent = new SentValues(route, request, maxBodySize);
        Optional<ValidationReport> merged =
                mergesQueryAndForm && sent.hasForm() ? MergedParameters.check(route, request, sent) : Optional.empty();
        List<BoundValue> bound = merged.isEmpty() && binding.bindsLeniently() ? binding.boundValues(sent) : List.of();
        if (bound.isEmpty()) {
            return merged;
        }
        ValidationReport report = FrameworkChecks.ofBoundValues(
                route, request, bound.stream().map(BoundValue::toText).toList());
        return report.isValid() && report.warnings().isEmpty()
                ? checkRenamedFiles(route, request, bound)
                : Optional.of(report);
    }

    private static Optional<ValidationReport> checkRenamedFiles(Route route, Request request, List<BoundValue> bound) {
        Map<String, String> names = new HashMap<>();
        bound.stream()
                .filter(value -> value.values().isEmpty() && !value.sentAs().equals(value.name()))
                .forEach(file -> names.put(file.sentAs(), file.name()));
        if (names.isEmpty() || !(request.body() instanceof Body.Parts upload)) {
            return Optional.empty();
        }
        List<Part> parts = upload.parts().stream()
                .map(part -> new Part(
                        names.getOrDefault(part.name(), part.name()),
                        part.fileName(),
                        part.headers(),
                        part.size(),
                        part.content()))
                .toList();
        return explained(
                route.validateRequest(request.withBody(new Body.Parts(parts)), Set.of(RequestPart.BODY)),
                "the application takes it from a part with a similar name");
    }

    /** Returns the violations of a request that was spelled anew, in which an undeclared name is no fault. */
    static Optional<ValidationReport> explained(ValidationReport report, String remark) {
        ValidationReport.Builder found = ValidationReport.builder();
        report.violations().stream()
                .filter(violation -> !isAboutUndeclaredName(violation))
                .map(violation -> violation.explainedBy(remark))
                .forEach(found::violation);
        return Optional.of(found.build()).filter(violations -> !violations.isValid());
    }
}
