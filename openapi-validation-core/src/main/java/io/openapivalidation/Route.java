package io.openapivalidation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.binding.BoundText;
import io.openapivalidation.internal.binding.DeclaredInput;
import io.openapivalidation.internal.binding.DeclaredInputs;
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
import java.util.HashMap;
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
public final class Route {
    private static final Set<RequestPart> PARAMETERS = EnumSet.range(RequestPart.PATH, RequestPart.COOKIES);

    private final Contract contract;
    private final Request routed;
    private final @Nullable Operation operation;
    private final Map<String, String> encodedPathValues;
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
        this.contract = contract;
        this.routed = routed;
        this.operation = operation;
        this.encodedPathValues = encodedPathValues;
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
        Findings findings = options.findings(operation == null ? null : operation.id());
        if (operation == null) {
            refusal.accept(findings);
            UndocumentedMessages.note(request, contract.document(), findings);
            return withUncheckedRest(findings);
        }
        for (RequestPart part : RequestPart.ALL) {
            if (parts.contains(part)) {
                check(operation.endpoint(), part, request, findings, Parameters.DISCARD);
                if (findings.hasErrors() && (part == RequestPart.SECURITY || options.failFast())) {
                    break;
                }
            }
        }
        return findings.report().build();
    }

    /** A rule may have let a request with no operation pass. */
    private static ValidationReport withUncheckedRest(Findings findings) {
        if (!findings.hasErrors()) {
            findings.unchecked(UncheckedReason.UNKNOWN_ROUTE);
        }
        return findings.report().build();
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

    /**
     * Checks values as a framework binds them, for a request that is valid as it was sent. Each is checked against the
     * parameter or form field that it is bound to. One that the document does not declare under that name is no violation.
     */
    public ValidationReport validateBoundValues(Request request, List<BoundValue> values) {
        Findings findings = contract.document().options().findings(operation == null ? null : operation.id());
        if (operation != null) {
            Endpoint endpoint = operation.endpoint();
            List<BoundText> texts = values.stream()
                    .map(value -> new BoundText(
                            placeOf(value.sentIn()),
                            value.sentAs(),
                            value.name(),
                            value.values(),
                            value.splitAtCommas()))
                    .toList();
            new DeclaredInputs(endpoint, request, contract.document())
                    .check(texts, input -> sentValue(endpoint, input, request), findings);
        }
        return findings.report().build();
    }

    private @Nullable JsonNode sentValue(Endpoint endpoint, DeclaredInput input, Request request) {
        Map<String, JsonNode> values = new HashMap<>();
        PARAMETERS.stream()
                .filter(part -> placeOf(part) == input.place())
                .forEach(part -> check(endpoint, part, request, new Findings(1), values::put));
        return values.get(input.name());
    }

    private static BoundText.Place placeOf(RequestPart part) {
        return switch (part) {
            case PATH -> BoundText.Place.PATH;
            case HEADERS -> BoundText.Place.HEADER;
            case COOKIES -> BoundText.Place.COOKIE;
            case BODY -> BoundText.Place.FORM;
            default -> BoundText.Place.QUERY;
        };
    }

    /** Checks the response to the request that was routed. With no operation, it reports the route. */
    public ValidationReport validateResponse(Response response) {
        if (operation != null) {
            return operation.validateResponse(routed, response);
        }
        Findings findings = contract.document().options().findings(null);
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
