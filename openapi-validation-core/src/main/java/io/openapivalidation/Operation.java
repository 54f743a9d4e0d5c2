package io.openapivalidation;

import io.openapivalidation.document.Issue;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.DeclaredResponse;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.example.ExampleResponses;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.parameter.Defaults;
import io.openapivalidation.internal.routing.Router;
import io.openapivalidation.internal.strip.ResponseStripper;
import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.report.ValidationReport;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One operation of a path, a webhook or a callback. Get it from an {@link OpenApiValidator}. Immutable and thread-safe. */
public final class Operation {
    private final Contract contract;
    private final Endpoint endpoint;

    Operation(Contract contract, Endpoint endpoint) {
        this.contract = contract;
        this.endpoint = endpoint;
    }

    Contract contract() {
        return contract;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    /** Returns the {@code operationId}, or without one the method and path, as in {@code GET /pets/{id}}. */
    public String id() {
        return endpoint.id();
    }

    /** Returns the method, such as {@code GET}; {@code *} stands for the methods of a path whose reference dangles. */
    public String method() {
        return endpoint.method();
    }

    /** Returns the path's template as the document has it, without a base path; for a webhook, its name. */
    public String path() {
        return endpoint.path();
    }

    /**
     * Returns whether its path has a variable or a wildcard that may take several segments. Such a path also matches odd
     * spellings of other paths, which a lenient server may route elsewhere.
     */
    public boolean spansSegments() {
        return endpoint.template().spansSegments();
    }

    /** Returns the base paths that it is served under, as {@link OpenApiValidator#basePaths()} writes them. */
    public List<String> basePaths() {
        return endpoint.basePaths();
    }

    /** Returns the keys of its responses, such as {@code 200}, {@code 4XX} and {@code default}. */
    public List<String> declaredResponses() {
        return endpoint.responses().all().stream().map(DeclaredResponse::key).toList();
    }

    /**
     * Returns the {@linkplain OpenApiValidator.Builder#tolerateFlaws tolerated flaws} that keep a part of its requests or
     * responses from being checked, be they in its own text, behind its references or in its security schemes.
     */
    public List<Issue> flaws() {
        return Issues.of(Issue.Severity.WARNING, endpoint.usage().flaws());
    }

    /** Returns the names of the security schemes in its requirements, defined or not, in the document's order. */
    public Set<String> securitySchemes() {
        return endpoint.security().schemeNames();
    }

    /** Returns whether a handler is registered for one of its {@linkplain #securitySchemes() security schemes}. */
    public boolean hasSecurityHandler() {
        return endpoint.security().hasHandler();
    }

    /** Returns the callback of this name, or else the operation of a callback that has this {@code operationId}. */
    public Optional<Callback> callback(String name) {
        return Optional.ofNullable(endpoint.callbacks().get(name))
                .filter(endpoints -> !endpoints.isEmpty())
                .or(() -> endpoint.callbacks().values().stream()
                        .flatMap(List::stream)
                        .filter(callback -> callback.id().equals(name))
                        .findFirst()
                        .map(List::of))
                .map(endpoints -> new Callback(this, endpoints));
    }

    /**
     * Routes a request to this operation, whatever its base path. The route has no operation if the method is another, or
     * the URL does not end in this operation's path. A webhook or a callback is at its subscriber's URL, so any path and
     * undeclared query parameters pass.
     */
    public Route route(Request request) {
        Map<String, String> values = isAtAnyUrl() ? Map.of() : matchPath(request.path());
        if (values == null) {
            return Route.nowhere(contract, request, findings -> contract.refuseUrl(endpoint, "end in", findings));
        }
        List<String> fallbacks = contract.document().options().methodMap().getOrDefault(request.method(), List.of());
        if (!request.method().equals(method())
                && !fallbacks.contains(method())
                && !method().equals(Endpoint.ANY_METHOD)) {
            return Route.nowhere(
                    contract, request, findings -> contract.refuseMethod(List.of(method()), endpoint, findings));
        }
        return Route.to(this, request, values);
    }

    boolean isAtAnyUrl() {
        return endpoint.basePaths().isEmpty();
    }

    private @Nullable Map<String, String> matchPath(String path) {
        Map<String, String> values = endpoint.matchEnd(path);
        boolean retry = values == null && contract.document().options().ignoreTrailingSlash();
        return retry ? endpoint.matchEnd(Router.withOtherEnding(path)) : values;
    }

    /**
     * Routes a request to this operation on the word of the caller's router: its path and method are not looked at.
     *
     * @param pathValues the decoded text of each variable, under the document's name for it; a webhook checks those that it is given
     */
    public Route route(Request request, Map<String, String> pathValues) {
        Map<String, String> encoded = new HashMap<>();
        pathValues.forEach((name, value) -> encoded.put(name, Percent.protect(value)));
        return Route.to(this, request, encoded);
    }

    /** Checks a request against this operation, routed as by {@link #route(Request)}. */
    public ValidationReport validateRequest(Request request) {
        return route(request).validateRequest(request);
    }

    /** Checks a request against this operation, routed as by {@link #route(Request, Map)}. */
    public ValidationReport validateRequest(Request request, Map<String, String> pathValues) {
        return route(request, pathValues).validateRequest(request);
    }

    /** Checks a response whose request is not at hand. */
    public ValidationReport validateResponse(Response response) {
        return validateResponse(
                method().equals("HEAD") ? Request.builder("HEAD", "/").build() : null, response);
    }

    ValidationReport validateResponse(@Nullable Request request, Response response) {
        Findings findings = contract.document().options().findings(endpoint.valid());
        endpoint.responses().check(request, response, findings);
        return findings.toReport();
    }

    /**
     * Returns whether the verdict on a request of this type depends on the bytes of its body. If not, a server need not
     * buffer them, and passes {@link io.openapivalidation.http.Body.Omitted}.
     *
     * @param contentType the {@code Content-Type} header, or null if there is none
     */
    public boolean readsRequestBody(@Nullable String contentType) {
        Content.Choice choice = endpoint.requestBody().content().chooseOrBorrow(contentType);
        return choice != null && choice.reading().needsBytes();
    }

    /** Returns for a response what {@link #readsRequestBody} does for a request. */
    public boolean readsResponseBody(int status, @Nullable String contentType) {
        Content content = responseContent(status);
        Content.Choice choice = content == null ? null : content.chooseOrBorrow(contentType);
        return choice != null && choice.reading().needsBytes();
    }

    private Content.@Nullable Choice responseChoice(int status, @Nullable String contentType) {
        Content content = responseContent(status);
        return content == null ? null : content.choose(contentType);
    }

    private @Nullable Content responseContent(int status) {
        DeclaredResponse declared =
                Responses.mayHaveBody(status) ? endpoint.responses().find(status) : null;
        return declared == null ? null : declared.content();
    }

    /** Returns whether the response for this status has content. */
    public boolean declaresResponseContent(int status) {
        DeclaredResponse declared =
                Responses.mayHaveBody(status) ? endpoint.responses().find(status) : null;
        return declared != null && !declared.content().media().isEmpty();
    }

    /** Returns the names of the headers that the response for this status declares. The set ignores letter case. */
    public Set<String> declaredResponseHeaders(int status) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        DeclaredResponse declared = endpoint.responses().find(status);
        if (declared != null) {
            declared.headers().forEach(header -> names.add(header.name()));
        }
        return Collections.unmodifiableSet(names);
    }

    /**
     * Returns the request with the default of each optional query, header and cookie parameter that it lacks; the same
     * instance if there is none.
     */
    public Request withDefaults(Request request) {
        return Defaults.addTo(
                request, endpoint.parameters(), contract.document().options().limits());
    }

    /** Returns whether a schema describes the properties of such a response, so that {@link #stripProperties} applies. */
    public boolean canStrip(int status, @Nullable String contentType) {
        return ResponseStripper.appliesTo(responseChoice(status, contentType));
    }

    /**
     * Removes the undeclared and {@code writeOnly} properties from a JSON body. Numbers keep their spelling, and {@code
     * Content-Length} is corrected. A response with nothing to remove comes back as the same instance.
     *
     * @return empty if the body should be stripped but cannot be read, or reaches a flaw of the document; such a response must not be sent
     */
    public Optional<Response> stripProperties(Response response) {
        Content.Choice choice = responseChoice(
                response.status(), response.headers().first("Content-Type").orElse(null));
        return choice != null && ResponseStripper.appliesTo(choice)
                ? new ResponseStripper(choice, contract.document()).strip(response)
                : Optional.of(response);
    }

    /**
     * Returns a response made of the document's example, or of one built from the schema. By default it is the first
     * success; the request's {@code Accept} and {@code Prefer: code=404, example=name} headers choose another.
     *
     * @return empty if the operation declares no response that an example can be written for
     */
    public Optional<Response> exampleResponse(Request request) {
        return new ExampleResponses(endpoint.responses(), contract.document()).reply(request.headers());
    }

    /**
     * Returns problem details if {@link #exampleResponse} would not give what the request asks for. The status is 400 for a
     * status or an example in {@code Prefer} that the document lacks, and 406 if no example fits {@code Accept}.
     */
    public Optional<Response> exampleRefusal(Request request) {
        return new ExampleResponses(endpoint.responses(), contract.document()).refusal(request.headers());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operation that && endpoint.equals(that.endpoint);
    }

    @Override
    public int hashCode() {
        return endpoint.hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
