package io.openapivalidation.test;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A document under test: it checks exchanges, and records each in a {@link ContractReport}. Thread-safe.
 *
 * <pre>{@code
 * OpenApiContract contract = OpenApiContract.of("classpath:openapi.yaml");
 * contract.assertConforms(request, response);
 * }</pre>
 */
public final class OpenApiContract {
    private static final Map<String, OpenApiContract> BY_LOCATION = new ConcurrentHashMap<>();

    private final OpenApiValidator validator;
    private final ContractReport report;

    private OpenApiContract(OpenApiValidator validator) {
        this.validator = validator;
        this.report = validator.newContractReport();
    }

    /**
     * Returns the contract of the document at a path or a location such as {@code classpath:openapi.yaml}, with the default
     * options. It is loaded once, and shared by all who name the same location.
     *
     * @throws io.openapivalidation.InvalidDocumentException if the document is missing or broken
     */
    public static OpenApiContract of(String location) {
        return BY_LOCATION.computeIfAbsent(
                location, key -> of(OpenApiValidator.builder().document(key).build()));
    }

    /** Returns a new contract for a validator with options of your own. To share it, keep it in a static field. */
    public static OpenApiContract of(OpenApiValidator validator) {
        return new OpenApiContract(validator);
    }

    /** Returns the validator. */
    public OpenApiValidator validator() {
        return validator;
    }

    /** Returns the live report of every exchange that has been checked. */
    public ContractReport report() {
        return report;
    }

    /**
     * Checks and records a request and its response.
     *
     * @throws AssertionError if either disagrees with the document
     */
    public void assertConforms(Request request, Response response) {
        check(request, response, true, true);
    }

    /**
     * Checks and records only the response, for a test that sends a bad request on purpose.
     *
     * @throws AssertionError if it disagrees with the document, or the request has no operation
     */
    public void assertResponseConforms(Request request, Response response) {
        check(request, response, false, true);
    }

    /** A response that is not {@code whole} has only a status so far: a server would add its error page. */
    void check(Request request, Response response, boolean withRequest, boolean whole) {
        Route route = validator.route(request);
        String operationId = route.operation().map(Operation::id).orElse(null);
        ValidationReport sent = withRequest || operationId == null ? route.validateRequest(request) : null;
        ValidationReport received =
                whole ? route.validateResponse(response) : statusOnly(route.validateResponse(response));
        report.record(new RecordedExchange(
                operationId,
                request.method(),
                request.path(),
                response.status(),
                sent,
                received,
                Set.of(),
                Instant.now()));

        List<Violation> violations = Stream.of(sent, operationId == null ? null : received)
                .filter(Objects::nonNull)
                .flatMap(checked -> checked.violations().stream())
                .toList();
        if (!violations.isEmpty()) {
            String subject = request + (operationId == null ? "" : " (" + operationId + ")");
            throw new AssertionError(
                    Diff.of(subject, violations, new ActualValues(route.parameters(request), request, response)::at));
        }
    }

    private static ValidationReport statusOnly(ValidationReport full) {
        ValidationReport.Builder status = ValidationReport.builder().unchecked(UncheckedReason.BODY_UNAVAILABLE);
        full.violations().stream()
                .filter(violation -> violation.location().equals("/response/status"))
                .forEach(status::violation);
        Evidence.copy(full, status);
        return status.build();
    }
}
