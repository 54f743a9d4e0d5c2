package io.openapivalidation.spring;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Callback;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.enforcement.internal.exchange.OutgoingChecks;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.spring.internal.client.InterceptedCall;
import java.io.IOException;
import java.util.function.Function;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.http.client.ClientHttpResponse;

/**
 * Holds the calls of a {@code RestClient} or {@code RestTemplate} to someone else's document, or to a webhook or callback
 * of your own. Add it after the interceptors that add credentials. Immutable and thread-safe.
 *
 * <pre>{@code
 * RestClient.builder().requestInterceptor(OpenApiValidationInterceptor.of(validator).mode(Mode.LOG_ONLY)).build();
 * }</pre>
 *
 * <p>By default both directions are enforced: an invalid request is not sent, and an invalid response is not returned,
 * but throws {@link InvalidCallException}. A 4xx or 5xx response is checked and logged, and always returned. One that is
 * too large to be checked is returned too, and counted as unchecked.
 */
public final class OpenApiValidationInterceptor implements ClientHttpRequestInterceptor {
    private final OutgoingChecks checks;

    private OpenApiValidationInterceptor(OutgoingChecks checks) {
        this.checks = checks;
    }

    /** Returns an interceptor that finds each call's operation by its method and URL. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator) {
        return of(validator, validator::route);
    }

    /** Returns an interceptor that holds every call to one operation of this validator, such as a webhook. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator, Operation operation) {
        return of(validator, (Function<Request, Route>) operation::route);
    }

    /** Returns an interceptor that validates every call against a callback of this validator. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator, Callback callback) {
        return of(validator, (Function<Request, Route>) callback::route);
    }

    private static OpenApiValidationInterceptor of(OpenApiValidator validator, Function<Request, Route> router) {
        return new OpenApiValidationInterceptor(
                OutgoingChecks.of(validator, router, LoggerFactory.getLogger(OpenApiValidationInterceptor.class)));
    }

    /** Returns a copy with this mode in both directions. */
    public OpenApiValidationInterceptor mode(Mode mode) {
        return requestMode(mode).responseMode(mode);
    }

    /** Returns a copy with this mode for requests. */
    public OpenApiValidationInterceptor requestMode(Mode mode) {
        return with(ValidationPolicy.inherited()
                .requestMode(requireNonNull(mode, "mode").toValidationMode()));
    }

    /** Returns a copy with this mode for responses. */
    public OpenApiValidationInterceptor responseMode(Mode mode) {
        return with(ValidationPolicy.inherited()
                .responseMode(requireNonNull(mode, "mode").toValidationMode()));
    }

    /**
     * Returns a copy that checks this share of the calls. The default is 1.
     *
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public OpenApiValidationInterceptor sampleRate(double rate) {
        return with(ValidationPolicy.inherited().sampleRate(rate));
    }

    private OpenApiValidationInterceptor with(ValidationPolicy policy) {
        return new OpenApiValidationInterceptor(checks.with(policy));
    }

    /** Returns a copy that also records each call in a report. By default violations are only logged. */
    public OpenApiValidationInterceptor recordTo(ContractReport report) {
        return new OpenApiValidationInterceptor(checks.recordingTo(report));
    }

    @Override
    public ClientHttpResponse intercept(HttpRequest request, byte[] body, ClientHttpRequestExecution execution)
            throws IOException {
        return new InterceptedCall(checks, request, body, InvalidCallException::new).send(execution);
    }
}
