package io.openapivalidation.spring.internal.client;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.OutgoingChecks;
import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.exchange.ResponseVerdict;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.enforcement.internal.message.StreamTypes;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.MessageBuilder;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;

/** The way of one outgoing call: check the request, send it, check the response, report. */
public final class InterceptedCall {
    private final HttpRequest request;
    private final byte[] body;
    private final Function<InvalidMessage, RuntimeException> failure;
    private final Exchange exchange;

    /** Takes what makes the exception for a message that is refused. */
    public InterceptedCall(
            OutgoingChecks checks,
            HttpRequest request,
            byte[] body,
            Function<InvalidMessage, RuntimeException> failure) {
        this.request = request;
        this.body = body;
        this.failure = failure;
        this.exchange = checks.begin(withHeaders(
                        Request.builder(
                                request.getMethod().name(), request.getURI().toASCIIString()),
                        request.getHeaders())
                .body(new Body.Bytes(body, body.length))
                .build());
    }

    public ClientHttpResponse send(ClientHttpRequestExecution execution) throws IOException {
        ClientHttpResponse response = null;
        int status = Exchange.THROWN;
        try {
            checkRequest();
            response = execution.execute(request, body);
            status = response.getStatusCode().value();
            return receive(response, status);
        } catch (IOException | RuntimeException | Error e) {
            exchange.end(status);
            if (response != null) {
                response.close();
            }
            throw e;
        }
    }

    private void checkRequest() throws IOException {
        RequestCheck check = exchange.request();
        SentBody sent = SentBody.of(new Body.Bytes(body, body.length), body.length);
        RequestVerdict verdict;
        try {
            verdict = check.checkHead();
            if (verdict instanceof RequestVerdict.ReadBody) {
                verdict = check.checkBody(sent);
            } else if (verdict instanceof RequestVerdict.WatchBody) {
                check.observeBody(sent);
            }
        } catch (RuntimeException e) {
            if (check.failed(e) instanceof RequestVerdict.Proceed) {
                return;
            }
            throw e;
        }
        if (verdict instanceof RequestVerdict.InvalidRequest invalid) {
            throw failure.apply(invalid.message());
        }
        if (verdict instanceof RequestVerdict.UncheckableRequest) {
            throw new IOException(
                    "The request was not sent: too many bodies are being checked at once to check this one.");
        }
    }

    private ClientHttpResponse receive(ClientHttpResponse response, int status) throws IOException {
        ResponseCheck check = exchange.response();
        if (check.capture() == ResponseCheck.Capture.NONE) {
            exchange.end(status);
            return response;
        }
        Response.Builder head = withHeaders(Response.builder(status), response.getHeaders());
        String type = response.getHeaders().getFirst("Content-Type");
        boolean held = check.holdsReceived(status);
        Consumer<SentBody> end = received -> end(
                new CapturedReply(head.body(received.body()).build(), received.missing(), false, received.extent()),
                held);
        boolean streamed = StreamTypes.includes(type);
        if (!streamed && check.needsBody(status, type)) {
            return held
                    ? CopiedResponse.readAhead(response, check.newBuffer(1), end)
                    : CopiedResponse.copyAsRead(response, check.newBuffer(1), end);
        }
        String length = response.getHeaders().getFirst("Content-Length");
        end.accept(SentBody.byHead(length == null ? -1 : length.equals("0") ? 0 : 1, type));
        return response;
    }

    private void end(CapturedReply reply, boolean held) {
        if (!held) {
            exchange.response().observe(() -> reply);
        } else if (exchange.response().judge(reply) instanceof ResponseVerdict.InvalidResponse invalid) {
            throw failure.apply(invalid.message());
        }
        exchange.end(reply.message().status());
    }

    /** {@code forEach} is what {@code HttpHeaders} has kept since it stopped being a map. Spring sends a null as an empty value. */
    private static <B extends MessageBuilder<B>> B withHeaders(B builder, HttpHeaders headers) {
        headers.forEach((name, values) -> values.forEach(value -> builder.header(name, Objects.toString(value, ""))));
        return builder;
    }
}
