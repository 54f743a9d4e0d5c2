package io.openapivalidation.webflux.internal.request;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.message.BodyExtent;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.BodyCopy;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.work.Steps;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A log-only exchange, whose request's body is checked in whichever way the application reads it: as bytes, a form or parts. */
public final class WatchedExchange extends ServerWebExchangeDecorator {
    private final RequestCheck check;
    private final Steps steps;
    private final boolean contentNeeded;
    private final BodyCopy copy;
    private final ServerHttpRequest request;
    private final @Nullable String contentType;
    private final AtomicBoolean observed = new AtomicBoolean();

    public WatchedExchange(ServerWebExchange exchange, RequestCheck check, Steps steps, boolean contentNeeded) {
        super(exchange);
        ServerHttpRequest sent = exchange.getRequest();
        this.check = check;
        this.steps = steps;
        this.contentNeeded = contentNeeded;
        this.contentType = SpringHeaders.first(sent.getHeaders(), HttpHeaders.CONTENT_TYPE);
        this.copy = new BodyCopy(contentNeeded ? check.newBuffer() : null, sent.getHeaders());
        this.request =
                new RequestWithBody(sent, copy.of(Flux.defer(sent::getBody)).doOnComplete(this::observeIfLarge));
    }

    @Override
    public ServerHttpRequest getRequest() {
        return request;
    }

    @Override
    public Mono<MultiValueMap<String, String>> getFormData() {
        Mono<MultiValueMap<String, String>> form = super.getFormData();
        return FormText.isForm(contentType)
                ? form.doOnNext(fields -> {
                    MultiValueMap<String, String> asSent = new LinkedMultiValueMap<>(fields).deepCopy();
                    observe(false, () -> ParsedBodies.ofForm(asSent, request.getHeaders()));
                })
                : form;
    }

    @Override
    public Mono<MultiValueMap<String, Part>> getMultipartData() {
        Mono<MultiValueMap<String, Part>> upload = super.getMultipartData();
        return ParsedBodies.isUpload(contentType)
                ? upload.doOnNext(parts -> {
                    // Spring deletes the parts when the exchange ends, and nobody waits for the check.
                    Mono<SentBody> body = ParsedBodies.ofParts(new LinkedMultiValueMap<>(parts), request.getHeaders())
                            .onErrorReturn(SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE));
                    observe(false, () -> requireNonNull(body.block()));
                })
                : upload;
    }

    /** A large body is checked and freed at once, on a worker. A small one waits until it delays nobody. */
    private void observeIfLarge() {
        SentBody body = copy.take();
        if (!check.isLight(body)) {
            observe(false, () -> body);
        }
    }

    /**
     * Checks what the application has read, unless that has been done.
     *
     * @param warm whether the operation's schemas are compiled
     */
    public void end(boolean warm) {
        if (observed.get()) {
            return;
        }
        SentBody read = copy.take();
        HttpHeaders headers = request.getHeaders();
        // HTTP/2 needs no header to announce a body. But one that has no type, is not needed and was not read is as
        // good as none.
        boolean unannounced = contentType == null
                && SpringHeaders.first(headers, HttpHeaders.TRANSFER_ENCODING) == null
                && SpringHeaders.lengthOf(headers) < 0;
        SentBody body = read.extent() == BodyExtent.UNKNOWN && unannounced && !contentNeeded ? SentBody.NONE : read;
        observe(warm && check.isLight(body), () -> body);
    }

    private void observe(boolean light, Supplier<SentBody> body) {
        if (!observed.getAndSet(true)) {
            steps.start(light, () -> {
                check.observeBody(body.get());
                copy.discard();
            });
        }
    }
}
