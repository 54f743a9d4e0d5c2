package io.openapivalidation.webflux.internal.client;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.OutgoingChecks;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.work.Steps;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.reactive.ClientHttpRequest;
import org.springframework.http.client.reactive.ClientHttpRequestDecorator;
import org.springframework.web.reactive.function.client.ClientRequest;
import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.ExchangeFunction;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/**
 * The way of one outgoing call. Its body has no bytes, and its headers are not all there, until the connector has the request
 * written. So the check begins there, and begins again if the connector or a later filter has it written once more.
 */
public final class FilteredCall {
    private final OutgoingChecks checks;
    private final ClientRequest request;
    private final ContextView context;
    private final Function<InvalidMessage, RuntimeException> failure;
    private final AtomicReference<@Nullable CallAttempt> attempt = new AtomicReference<>();
    private volatile boolean answered;

    /** Takes what makes the exception for a message that is refused. */
    public FilteredCall(
            OutgoingChecks checks,
            ClientRequest request,
            ContextView context,
            Function<InvalidMessage, RuntimeException> failure) {
        this.checks = checks;
        this.request = request;
        this.context = context;
        this.failure = failure;
    }

    public Mono<ClientResponse> send(ExchangeFunction next) {
        ClientRequest checked = ClientRequest.from(request)
                .body((message, strategies) -> request.body().insert(new Outgoing(message), strategies))
                .build();
        return next.exchange(checked)
                .flatMap(response -> {
                    CallAttempt last = attempt.get();
                    return last != null
                            ? last.receive(response)
                            : begin(request.headers(), List.of()).receiveUnwritten(response);
                })
                .doOnNext(response -> answered = true)
                .doFinally(signal -> {
                    CallAttempt last = attempt.get();
                    if (last != null && !answered) {
                        last.end();
                    }
                });
    }

    private CallAttempt begin(HttpHeaders headers, List<String> cookies) {
        Request.Builder head = SpringHeaders.copy(
                headers, Request.builder(request.method().name(), request.url().toASCIIString()));
        if (!cookies.isEmpty()) {
            head.header(HttpHeaders.COOKIE, String.join("; ", cookies));
        }
        CallAttempt next = new CallAttempt(checks.begin(head.build()), new Steps(context), failure);
        CallAttempt earlier = attempt.getAndSet(next);
        if (earlier != null) {
            earlier.end();
        }
        return next;
    }

    private final class Outgoing extends ClientHttpRequestDecorator {
        Outgoing(ClientHttpRequest message) {
            super(message);
        }

        @Override
        public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
            return Mono.defer(() -> begin().send(body, getDelegate(), getDelegate()::writeWith));
        }

        @Override
        public Mono<Void> writeAndFlushWith(Publisher<? extends Publisher<? extends DataBuffer>> body) {
            return Mono.defer(() -> begin().sendUnseen(
                            SentBody.omitted(UncheckedReason.STREAMED),
                            () -> getDelegate().writeAndFlushWith(body)));
        }

        @Override
        public Mono<Void> setComplete() {
            return Mono.defer(
                    () -> isCommitted() ? Mono.empty() : begin().sendUnseen(SentBody.NONE, getDelegate()::setComplete));
        }

        private CallAttempt begin() {
            List<String> cookies = getCookies().values().stream()
                    .flatMap(List::stream)
                    .map(HttpCookie::toString)
                    .toList();
            return FilteredCall.this.begin(getHeaders(), cookies);
        }
    }
}
