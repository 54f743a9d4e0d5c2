package io.openapivalidation.spring;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Callback;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.spring.internal.client.OutgoingCall;
import io.openapivalidation.spring.internal.client.OutgoingLog;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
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
 * but throws {@link InvalidCallException}. A 4xx or 5xx response is checked and logged, and always returned.
 */
public final class OpenApiValidationInterceptor implements ClientHttpRequestInterceptor {
    private final OutgoingCall.Target target;
    private final Mode requestMode;
    private final Mode responseMode;
    private final double sampleRate;
    private final OutgoingLog log;

    private OpenApiValidationInterceptor(
            OutgoingCall.Target target, Mode requestMode, Mode responseMode, double sampleRate, OutgoingLog log) {
        this.target = target;
        this.requestMode = requireNonNull(requestMode, "mode");
        this.responseMode = requireNonNull(responseMode, "mode");
        this.sampleRate = sampleRate;
        this.log = log;
    }

    /** Returns an interceptor that finds each call's operation by its method and URL. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator) {
        return of(validator, validator::route);
    }

    /** Returns an interceptor that holds every call to one operation of this validator, such as a webhook. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator, Operation operation) {
        return of(validator, (Function<Request, Route>) operation::route);
    }

    /** Returns an interceptor that holds every call to a callback of this validator. */
    public static OpenApiValidationInterceptor of(OpenApiValidator validator, Callback callback) {
        return of(validator, (Function<Request, Route>) callback::route);
    }

    private static OpenApiValidationInterceptor of(OpenApiValidator validator, Function<Request, Route> router) {
        OutgoingCall.Target target =
                new OutgoingCall.Target(router, validator.maxResponseBodySize(), InvalidCallException::new);
        return new OpenApiValidationInterceptor(target, Mode.ENFORCE, Mode.ENFORCE, 1, new OutgoingLog(null));
    }

    /** Returns a copy with this mode in both directions. */
    public OpenApiValidationInterceptor mode(Mode mode) {
        return requestMode(mode).responseMode(mode);
    }

    /** Returns a copy with this mode for requests. */
    public OpenApiValidationInterceptor requestMode(Mode mode) {
        return new OpenApiValidationInterceptor(target, mode, responseMode, sampleRate, log);
    }

    /** Returns a copy with this mode for responses. */
    public OpenApiValidationInterceptor responseMode(Mode mode) {
        return new OpenApiValidationInterceptor(target, requestMode, mode, sampleRate, log);
    }

    /**
     * Returns a copy that checks this share of the calls. The default is 1.
     *
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public OpenApiValidationInterceptor sampleRate(double rate) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("A sample rate must be between 0 and 1, but is " + rate + ".");
        }
        return new OpenApiValidationInterceptor(target, requestMode, responseMode, rate, log);
    }

    /** Returns a copy that also records each call in a report. By default violations are only logged. */
    public OpenApiValidationInterceptor recordTo(ContractReport report) {
        return new OpenApiValidationInterceptor(
                target, requestMode, responseMode, sampleRate, new OutgoingLog(requireNonNull(report, "report")));
    }

    @Override
    public ClientHttpResponse intercept(HttpRequest request, byte[] body, ClientHttpRequestExecution execution)
            throws IOException {
        boolean sampled = ThreadLocalRandom.current().nextDouble() < sampleRate;
        OutgoingCall call = new OutgoingCall(target, request, body, log);
        return sampled
                ? call.send(execution, requestMode, responseMode, UncheckedReason.OUT_OF_SCOPE)
                : call.send(execution, Mode.OFF, Mode.OFF, UncheckedReason.NOT_SAMPLED);
    }
}
