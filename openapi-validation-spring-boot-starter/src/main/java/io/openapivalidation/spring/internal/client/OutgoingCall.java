package io.openapivalidation.spring.internal.client;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.MessageBuilder;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Sequences;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.Mode;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;

/** The way of one outgoing call: check the request, send it, check the response, report. */
public final class OutgoingCall {

    public record Target(
            Function<Request, Route> router,
            int maxResponseBodySize,
            BiFunction<ValidationReport, Boolean, RuntimeException> failure) {}

    private final Target target;

    private final HttpRequest original;
    private final byte[] body;
    private final int maxResponseBodySize;
    private final OutgoingLog log;
    private final Request request;
    private final Route route;
    private final Set<UncheckedReason> unchecked = EnumSet.noneOf(UncheckedReason.class);
    private @Nullable ValidationReport requestReport;
    private @Nullable ValidationReport responseReport;

    public OutgoingCall(Target target, HttpRequest original, byte[] body, OutgoingLog log) {
        this.target = target;
        this.original = original;
        this.body = body;
        this.maxResponseBodySize = target.maxResponseBodySize();
        this.log = log;
        this.request = withHeaders(
                        Request.builder(
                                original.getMethod().name(), original.getURI().toASCIIString()),
                        original.getHeaders())
                .body(new Body.Bytes(body, body.length))
                .build();
        this.route = target.router().apply(request);
    }

    public ClientHttpResponse send(
            ClientHttpRequestExecution execution, Mode requestMode, Mode responseMode, UncheckedReason whyOff)
            throws IOException {
        if (requestMode == Mode.OFF || responseMode == Mode.OFF) {
            unchecked.add(whyOff);
        }
        if (requestMode != Mode.OFF) {
            requestReport = check(requestMode, () -> route.validateRequest(request));
            if (requestMode == Mode.ENFORCE && requestReport != null && !requestReport.isValid()) {
                end(0);
                throw target.failure().apply(requestReport, false);
            }
        }
        ClientHttpResponse response;
        try {
            response = execution.execute(original, body);
        } catch (IOException | RuntimeException e) {
            end(0);
            throw e;
        }
        try {
            return receive(response, route.operation().isEmpty() ? Mode.OFF : responseMode);
        } catch (IOException | RuntimeException e) {
            response.close();
            throw e;
        }
    }

    private ClientHttpResponse receive(ClientHttpResponse response, Mode mode) throws IOException {
        int status = response.getStatusCode().value();
        if (mode == Mode.OFF) {
            end(status);
            return response;
        }
        String type = response.getHeaders().getFirst("Content-Type");
        MediaType parsed = MediaType.parse(Objects.toString(type, ""));
        boolean streamed = parsed != null && Sequences.isSequence(parsed);
        boolean needsBody = !streamed && route.operation().orElseThrow().readsResponseBody(status, type);
        Mode effective = status < 400 ? mode : Mode.LOG_ONLY;
        if (needsBody) {
            Consumer<Body> judge = received -> judge(response, status, received, effective);
            return effective == Mode.ENFORCE
                    ? CopiedResponse.readAhead(response, maxResponseBodySize, judge)
                    : CopiedResponse.copyAsRead(response, maxResponseBodySize, judge);
        }
        // Reading even one byte could wait for ever, so the headers must tell whether there is a body.
        String length = response.getHeaders().getFirst("Content-Length");
        boolean empty = length != null ? length.equals("0") : type == null;
        judge(response, status, empty ? Body.none() : new Body.Omitted(), effective);
        return response;
    }

    private void judge(ClientHttpResponse response, int status, Body received, Mode mode) {
        responseReport = check(
                mode,
                () -> route.validateResponse(withHeaders(Response.builder(status), response.getHeaders())
                        .body(received)
                        .build()));
        end(status);
        if (mode == Mode.ENFORCE && responseReport != null && !responseReport.isValid()) {
            throw target.failure().apply(responseReport, true);
        }
    }

    /** A fault of the check itself harms no call that is only logged. */
    private @Nullable ValidationReport check(Mode mode, Supplier<ValidationReport> validation) {
        try {
            return validation.get();
        } catch (RuntimeException e) {
            if (mode == Mode.ENFORCE) {
                throw e;
            }
            unchecked.add(UncheckedReason.INTERNAL_ERROR);
            log.fault(e);
            return null;
        }
    }

    private void end(int status) {
        String id = route.operation().map(Operation::id).orElse(null);
        log.record(new RecordedExchange(
                id, request.method(), request.path(), status, requestReport, responseReport, unchecked, Instant.now()));
    }

    /** {@code forEach} is what {@code HttpHeaders} has kept since it stopped being a map. */
    private static <B extends MessageBuilder<B>> B withHeaders(B builder, HttpHeaders headers) {
        headers.forEach((name, values) -> values.forEach(value -> builder.header(name, value)));
        return builder;
    }
}
