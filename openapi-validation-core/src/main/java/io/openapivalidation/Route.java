package io.openapivalidation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.binding.RouteHandle;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.operation.UndocumentedMessages;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a request's URL and method lead in the document. It lets a server route once and then check the request in
 * steps, and the response later. Immutable and thread-safe.
 */
public final class Route extends RouteHandle {
    private static final Set<RequestPart> PARAMETERS = EnumSet.range(RequestPart.PATH, RequestPart.COOKIES);

    private static final RequestPart[] IN_ORDER = RequestPart.values();

    private final Request routed;
    private final @Nullable Operation operation;

    private final Consumer<Findings> refusal;
    private final Predicate<String> toleratedQueryKeys;
    private final List<Operation> alternatives;

    private Route(
            Contract contract,
            Request routed,
            @Nullable Operation operation,
            Map<String, String> encodedPathValues,
            Consumer<Findings> refusal,
            Predicate<String> toleratedQueryKeys,
            List<Operation> alternatives) {
        super(contract, operation == null ? null : operation.endpoint(), encodedPathValues);
        this.routed = routed;
        this.operation = operation;

        this.refusal = refusal;
        this.toleratedQueryKeys = toleratedQueryKeys;
        this.alternatives = alternatives;
    }

    static Route to(Operation operation, Request request, Map<String, String> encodedPathValues) {
        return new Route(
                operation.contract(),
                request,
                operation,
                encodedPathValues,
                findings -> {},
                operation.isAtAnyUrl() ? key -> true : key -> false,
                List.of());
    }

    static Route nowhere(Contract contract, Request request, Consumer<Findings> refusal) {
        return new Route(contract, request, null, Map.of(), refusal, key -> false, List.of());
    }

    /** Returns this route, knowing the operations that fit the same URL. */
    Route among(List<Operation> others) {
        return new Route(contract, routed, operation, encodedPathValues, refusal, toleratedQueryKeys, others);
    }

    Route tolerating(Predicate<String> queryKeys) {
        return new Route(contract, routed, operation, encodedPathValues, refusal, queryKeys, alternatives);
    }

    /** Returns the operation; empty if the document lacks the path or the method. */
    public Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    /**
     * Returns the other operations that fit the request's method and path, and that lost to this one by the request's query,
     * headers or values. An application whose router looks only at the path may serve the request as any of them.
     */
    public List<Operation> alternatives() {
        return alternatives;
    }

    /** Returns whether the URL starts with one of the document's base paths, so that the document should know it. */
    public boolean isUnderBasePath() {
        return operation != null || contract.router().isUnderBasePath(routed.path());
    }

    /** Returns the decoded text of each variable of the path's template. */
    public Map<String, String> pathValues() {
        Map<String, String> decoded = new LinkedHashMap<>();
        encodedPathValues.forEach(
                (name, raw) -> decoded.put(name, Objects.requireNonNullElse(Percent.decode(raw), raw)));
        return Collections.unmodifiableMap(decoded);
    }

    /** Checks the whole of the request that was routed, which may have gained its body since. */
    public ValidationReport validateRequest(Request request) {
        return validateRequest(request, RequestPart.ALL);
    }

    /**
     * Checks some parts of the request that was routed.
     *
     * @throws java.io.UncheckedIOException if a {@link io.openapivalidation.http.Part} cannot be read
     */
    public ValidationReport validateRequest(Request request, Set<RequestPart> parts) {
        Options options = contract.document().options();
        Findings findings = findings();
        if (operation == null) {
            refusal.accept(findings);
            UndocumentedMessages.note(request, contract.document(), findings);
            return withUncheckedRest(findings);
        }
        for (RequestPart part : IN_ORDER) {
            if (parts.contains(part)) {
                check(operation.endpoint(), part, request, findings, Parameters.DISCARD);
                if (findings.hasErrors() && (part == RequestPart.SECURITY || options.failFast())) {
                    break;
                }
            }
        }
        return findings.toReport();
    }

    /** A rule may have let a request with no operation pass. */
    private static ValidationReport withUncheckedRest(Findings findings) {
        if (!findings.hasErrors()) {
            findings.unchecked(UncheckedReason.UNKNOWN_ROUTE);
        }
        return findings.toReport();
    }

    private void check(
            Endpoint endpoint,
            RequestPart part,
            Request request,
            Findings findings,
            BiConsumer<String, JsonNode> values) {
        Parameters parameters = endpoint.parameters();
        switch (part) {
            case ROUTE -> {}
            case SECURITY -> endpoint.security().check(request, findings);
            case PATH -> {
                if (operation != null && operation.isAtAnyUrl()) {
                    parameters.checkGivenPathValues(encodedPathValues, findings, values);
                } else {
                    parameters.checkPath(encodedPathValues, findings, values);
                }
            }
            case QUERY -> parameters.checkQuery(request.query(), toleratedQueryKeys, findings, values);
            case HEADERS ->
                Parameters.checkHeaders(parameters.in(Location.HEADER), request.headers(), findings, values);
            case COOKIES -> parameters.checkCookies(request.headers(), findings, values);
            case BODY -> endpoint.requestBody().check(request, findings);
        }
    }

    /** Checks the response to the request that was routed. With no operation, it reports the route. */
    public ValidationReport validateResponse(Response response) {
        if (operation != null) {
            return operation.validateResponse(routed, response);
        }
        Findings findings = findings();
        refusal.accept(findings);
        UndocumentedMessages.note(response, contract.document(), findings);
        return withUncheckedRest(findings);
    }

    /** Returns the request's parameters as typed values; none if there is no operation. */
    public ParameterValues parameters(Request request) {
        List<Map<String, Object>> maps =
                PARAMETERS.stream().map(part -> values(part, request)).toList();
        return new ParameterValues(maps.get(0), maps.get(1), maps.get(2), maps.get(3));
    }

    private Map<String, Object> values(RequestPart part, Request request) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (operation != null) {
            check(
                    operation.endpoint(),
                    part,
                    request,
                    new Findings(1),
                    (name, json) ->
                            Optional.ofNullable(JavaValues.toJava(json)).ifPresent(value -> values.put(name, value)));
        }
        return Collections.unmodifiableMap(values);
    }
}
