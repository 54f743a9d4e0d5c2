package io.openapivalidation.webflux;

import io.openapivalidation.Callback;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.enforcement.internal.exchange.OutgoingChecks;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.webflux.internal.client.FilteredCall;
import java.util.function.Function;
import org.slf4j.LoggerFactory;
import org.springframework.web.reactive.function.client.ClientRequest;
import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.ExchangeFilterFunction;
import org.springframework.web.reactive.function.client.ExchangeFunction;
import reactor.core.publisher.Mono;

/**
 * Holds the calls of a {@code WebClient} to someone else's document, or to a webhook or callback of your own. Add it after the
 * filters that add credentials or that retry. Immutable and thread-safe.
 *
 * <pre>{@code
 * WebClient.builder().filter(OpenApiValidationClientFilter.of(validator).mode(ValidationMode.LOG_ONLY)).build();
 * }</pre>
 *
 * <p>By default both directions are enforced: an invalid request is not sent, and an invalid response is not returned, but the
 * call fails with {@link InvalidWebClientCallException}. A 4xx or 5xx response is checked and logged, and always returned. One
 * that is streamed or too large to be checked is returned too, and counted as unchecked.
 */
public final class OpenApiValidationClientFilter implements ExchangeFilterFunction {
    private final OutgoingChecks checks;

    private OpenApiValidationClientFilter(OutgoingChecks checks) {
        this.checks = checks;
    }

    /** Returns a filter that finds each call's operation by its method and URL. */
    public static OpenApiValidationClientFilter of(OpenApiValidator validator) {
        return routing(validator, validator::route);
    }

    /** Returns a filter that holds every call to one operation of this validator, such as a webhook. */
    public static OpenApiValidationClientFilter of(OpenApiValidator validator, Operation operation) {
        return routing(validator, operation::route);
    }

    /** Returns a filter that validates every call against a callback of this validator. */
    public static OpenApiValidationClientFilter of(OpenApiValidator validator, Callback callback) {
        return routing(validator, callback::route);
    }

    private static OpenApiValidationClientFilter routing(OpenApiValidator validator, Function<Request, Route> router) {
        return new OpenApiValidationClientFilter(
                OutgoingChecks.of(validator, router, LoggerFactory.getLogger(OpenApiValidationClientFilter.class)));
    }

    /** Returns a copy with this mode in both directions. */
    public OpenApiValidationClientFilter mode(ValidationMode mode) {
        return with(ValidationPolicy.of(mode));
    }

    /** Returns a copy with this mode for requests. */
    public OpenApiValidationClientFilter requestMode(ValidationMode mode) {
        return with(ValidationPolicy.inherited().requestMode(mode));
    }

    /** Returns a copy with this mode for responses. */
    public OpenApiValidationClientFilter responseMode(ValidationMode mode) {
        return with(ValidationPolicy.inherited().responseMode(mode));
    }

    /**
     * Returns a copy that checks this share of the calls. The default is 1.
     *
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public OpenApiValidationClientFilter sampleRate(double rate) {
        return with(ValidationPolicy.inherited().sampleRate(rate));
    }

    private OpenApiValidationClientFilter with(ValidationPolicy policy) {
        return new OpenApiValidationClientFilter(checks.with(policy));
    }

    /** Returns a copy that also records each call in a report. By default violations are only logged. */
    public OpenApiValidationClientFilter recordTo(ContractReport report) {
        return new OpenApiValidationClientFilter(checks.recordingTo(report));
    }

    @Override
    public Mono<ClientResponse> filter(ClientRequest request, ExchangeFunction next) {
        return Mono.deferContextual(
                context -> new FilteredCall(checks, request, context, InvalidWebClientCallException::new).send(next));
    }
}
