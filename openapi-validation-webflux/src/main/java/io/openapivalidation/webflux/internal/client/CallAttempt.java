package io.openapivalidation.webflux.internal.client;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.exchange.ResponseVerdict;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.BodyCopy;
import io.openapivalidation.webflux.internal.body.ReadAhead;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.response.WebResponses;
import io.openapivalidation.webflux.internal.work.Steps;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.reactive.ClientHttpRequest;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.client.ClientResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One writing of an outgoing request, and the response to it: check the request, send it, check the response, report. */
final class CallAttempt {
    private final Exchange exchange;
    private final RequestCheck request;
    private final Steps steps;
    private final Function<InvalidMessage, RuntimeException> failure;
    private final AtomicBoolean ended = new AtomicBoolean();

    /** Those of both bodies. They last as long as the call, since a body may be read long after its check. */
    private final List<ReadAhead> readers = new CopyOnWriteArrayList<>();

    private volatile @Nullable BodyCopy sentCopy;
    private volatile int status = Exchange.THROWN;

    CallAttempt(Exchange exchange, Steps steps, Function<InvalidMessage, RuntimeException> failure) {
        this.exchange = exchange;
        this.request = exchange.request();
        this.steps = steps;
        this.failure = failure;
    }

    Mono<Void> send(
            Publisher<? extends DataBuffer> body,
            ClientHttpRequest message,
            Function<Publisher<? extends DataBuffer>, Mono<Void>> write) {
        // A body that is a Mono may be a pooled buffer already, which nothing would release if it were refused unread.
        AtomicBoolean taken = new AtomicBoolean();
        return decide(request.isHeadLight(), request::checkHead)
                .flatMap(verdict -> {
                    if (verdict instanceof RequestVerdict.ReadBody read) {
                        taken.set(true);
                        return sendWhenChecked(body, read.contentNeeded(), message, write);
                    }
                    if (verdict instanceof RequestVerdict.WatchBody watch) {
                        BodyCopy copy =
                                new BodyCopy(watch.contentNeeded() ? request.newBuffer() : null, message.getHeaders());
                        sentCopy = copy;
                        taken.set(true);
                        return write.apply(copy.ofWritten(body));
                    }
                    return unlessRefused(verdict, () -> {
                        taken.set(true);
                        return write.apply(body);
                    });
                })
                .doFinally(signal -> {
                    if (!taken.get() && body instanceof Mono) {
                        steps.start(Mono.from(body)
                                .doOnNext(DataBufferUtils::release)
                                .onErrorComplete());
                    }
                });
    }

    private Mono<Void> sendWhenChecked(
            Publisher<? extends DataBuffer> body,
            boolean contentNeeded,
            ClientHttpRequest message,
            Function<Publisher<? extends DataBuffer>, Mono<Void>> write) {
        ReadAhead ahead = new ReadAhead(contentNeeded ? request.newBuffer() : null);
        readers.add(ahead);
        return ahead.read(body)
                .flatMap(read -> checkBody(read.body(-1)))
                .flatMap(verdict ->
                        unlessRefused(verdict, () -> write.apply(ahead.replayForWriting(message.bufferFactory()))));
    }

    Mono<Void> sendUnseen(SentBody body, Supplier<Mono<Void>> write) {
        return decide(request.isHeadLight(), request::checkHead)
                .flatMap(verdict -> {
                    if (verdict instanceof RequestVerdict.WatchBody) {
                        return steps.run(true, () -> request.observeBody(body)).thenReturn(RequestVerdict.PROCEED);
                    }
                    return verdict instanceof RequestVerdict.ReadBody ? checkBody(body) : Mono.just(verdict);
                })
                .flatMap(verdict -> unlessRefused(verdict, write));
    }

    private Mono<RequestVerdict> checkBody(SentBody body) {
        return decide(request.isLight(body), () -> request.checkBody(body));
    }

    private Mono<RequestVerdict> decide(boolean light, Supplier<RequestVerdict> step) {
        return steps.<RequestVerdict>call(light, step)
                .onErrorResume(fault -> steps.<RequestVerdict>call(false, () -> request.failed(fault))
                        .flatMap(verdict ->
                                verdict instanceof RequestVerdict.Proceed ? Mono.just(verdict) : Mono.error(fault)));
    }

    private Mono<Void> unlessRefused(RequestVerdict verdict, Supplier<Mono<Void>> write) {
        if (verdict instanceof RequestVerdict.InvalidRequest invalid) {
            return Mono.error(failure.apply(invalid.message()));
        }
        return verdict instanceof RequestVerdict.UncheckableRequest
                ? Mono.error(new IllegalStateException(
                        "The request was not sent: too many bodies are being checked at once to check this one."))
                : write.get();
    }

    /** Takes the response of a stub or a cache, for which the request was never written. */
    Mono<ClientResponse> receiveUnwritten(ClientResponse response) {
        return steps.run(true, () -> exchange.findings().unchecked(UncheckedReason.BODY_UNAVAILABLE))
                .then(receive(response));
    }

    Mono<ClientResponse> receive(ClientResponse response) {
        ResponseCheck check = exchange.response();
        status = response.statusCode().value();
        if (check.capture() == ResponseCheck.Capture.NONE) {
            return Mono.just(response.mutate()
                    .body(body -> body.doFinally(signal -> end()))
                    .build());
        }
        HttpHeaders headers = response.headers().asHttpHeaders();
        String type = headers.getFirst(HttpHeaders.CONTENT_TYPE);
        Function<SentBody, CapturedReply> captured =
                body -> WebResponses.captured(SpringHeaders.copy(headers, Response.builder(status)), body, type);
        BodyBuffer buffer = WebResponses.bufferFor(check, status, type);
        if (!check.holdsReceived(status)) {
            BodyCopy copy = new BodyCopy(buffer, headers);
            return Mono.just(response.mutate()
                    .body(body -> copy.of(body).doFinally(signal -> observe(captured.apply(copy.take()))))
                    .build());
        }
        Flux<DataBuffer> received = response.body(BodyExtractors.toDataBuffers());
        if (buffer == null) {
            return judge(captured.apply(SentBody.byHead(SpringHeaders.lengthOf(headers), type)))
                    .doOnError(refusal -> ReadAhead.abandon(received))
                    .thenReturn(response.mutate()
                            .body(body -> body.doFinally(signal -> end()))
                            .build());
        }
        ReadAhead ahead = new ReadAhead(buffer);
        readers.add(ahead);
        return ahead.read(received)
                .flatMap(read -> judge(captured.apply(read.body(-1))))
                .then(Mono.fromSupplier(() -> {
                    Flux<DataBuffer> replay = ahead.replay(DefaultDataBufferFactory.sharedInstance);
                    return response.mutate()
                            .body(consumed -> replay.doFinally(signal -> end()))
                            .build();
                }));
    }

    private Mono<Void> judge(CapturedReply reply) {
        ResponseCheck check = exchange.response();
        return steps.<ResponseVerdict>call(check.isLight(reply), () -> check.judge(reply))
                .flatMap(verdict -> verdict instanceof ResponseVerdict.InvalidResponse invalid
                        ? Mono.error(failure.apply(invalid.message()))
                        : Mono.empty());
    }

    private void observe(CapturedReply reply) {
        if (!ended.get()) {
            ResponseCheck check = exchange.response();
            steps.start(check.isLight(reply), () -> check.observe(() -> reply));
            end();
        }
    }

    void end() {
        if (ended.getAndSet(true)) {
            return;
        }
        readers.forEach(ReadAhead::close);
        BodyCopy copy = sentCopy;
        if (copy != null) {
            SentBody sent = copy.take();
            steps.start(request.isLight(sent), () -> request.observeBody(sent));
        }
        steps.end(exchange, status, Mono::empty);
    }
}
