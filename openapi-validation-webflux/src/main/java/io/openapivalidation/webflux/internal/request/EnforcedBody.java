package io.openapivalidation.webflux.internal.request;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.webflux.internal.body.ReadAhead;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.framework.UploadSettings;
import io.openapivalidation.webflux.internal.work.Steps;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Reads as much of an enforced request's body as its check needs, ahead of the application, and gives it to the application afresh. */
public final class EnforcedBody {
    private final ServerWebExchange original;
    private final HttpHeaders headers;
    private final @Nullable String contentType;
    private final RequestCheck check;
    private final Steps steps;
    private final List<ReplayedExchange> replays = new CopyOnWriteArrayList<>();
    private volatile @Nullable ReadAhead ahead;
    private volatile @Nullable StoredUpload upload;
    private volatile ServerWebExchange exchange;

    public EnforcedBody(ServerWebExchange exchange, RequestCheck check, Steps steps) {
        this.original = exchange;
        this.exchange = exchange;
        this.headers = exchange.getRequest().getHeaders();
        this.contentType = SpringHeaders.first(headers, HttpHeaders.CONTENT_TYPE);
        this.check = check;
        this.steps = steps;
    }

    /**
     * Reads the body, and returns the verdict on it. It fails if the client breaks off.
     *
     * @param judge checks what was read
     */
    public Mono<RequestVerdict> read(
            boolean contentNeeded,
            int maxParts,
            UploadSettings uploads,
            Function<SentBody, Mono<RequestVerdict>> judge) {
        BodyBuffer buffer = check.newBuffer();
        boolean stored = contentNeeded
                && ParsedBodies.isUpload(contentType)
                && SpringHeaders.first(headers, HttpHeaders.CONTENT_ENCODING) == null;
        long length = SpringHeaders.lengthOf(headers);
        SentBody known = SentBody.byLength(length, contentNeeded, stored ? Long.MAX_VALUE : buffer.limit());
        if (known != null) {
            return judge.apply(known);
        }
        if (!stored) {
            return readAhead(contentNeeded ? buffer : null, length).flatMap(judge);
        }
        return Mono.defer(() -> store(buffer, maxParts, uploads))
                .onErrorResume(UploadRefusedException.class, refused -> Mono.just(refused.body()))
                .flatMap(judge)
                .onErrorResume(
                        StoredUpload.StorageException.class,
                        failure -> steps.call(false, () -> check.uploadNotStored(String.valueOf(failure.getCause()))));
    }

    private Mono<SentBody> readAhead(@Nullable BodyBuffer buffer, long length) {
        ReadAhead reader = new ReadAhead(buffer);
        ahead = reader;
        return reader.read(unread()).flatMap(read -> {
            if (!read.hasBegun() && FormText.isForm(contentType)) {
                return original.getFormData().map(form -> ParsedBodies.ofForm(form, headers));
            }
            replay(read.replay(original.getResponse().bufferFactory()));
            return Mono.just(read.body(length));
        });
    }

    private Mono<SentBody> store(BodyBuffer buffer, int maxParts, UploadSettings settings) {
        StoredUpload stored = new StoredUpload(
                steps,
                new UploadSpool(buffer, settings.directory(), UploadDisk.SHARED),
                new PartIndex(boundary(), Math.min(maxParts, settings.maxParts()), settings.maxPartSize()));
        upload = stored;
        return stored.store(unread())
                .doOnNext(parts -> replay(stored.replay(original.getResponse().bufferFactory())))
                .switchIfEmpty(Mono.defer(() -> original.getMultipartData()
                        .onErrorMap(failure -> new UploadRefusedException(SentBody.Flaw.MALFORMED_UPLOAD))
                        .flatMap(parts -> ParsedBodies.ofParts(parts, headers))));
    }

    private String boundary() {
        try {
            String boundary =
                    MediaType.parseMediaType(requireNonNull(contentType)).getParameter("boundary");
            if (boundary != null) {
                return boundary.length() > 2 && boundary.startsWith("\"") && boundary.endsWith("\"")
                        ? boundary.substring(1, boundary.length() - 1)
                        : boundary;
            }
        } catch (IllegalArgumentException malformed) {
            // It is refused below.
        }
        throw new UploadRefusedException(SentBody.Flaw.MALFORMED_UPLOAD);
    }

    /** A form that an earlier filter has had parsed, as for its CSRF token, is empty or fails here, by server. It is then checked as parsed. */
    private Flux<DataBuffer> unread() {
        Flux<DataBuffer> body = original.getRequest().getBody();
        if (!FormText.isForm(contentType) && !ParsedBodies.isUpload(contentType)) {
            return body;
        }
        AtomicBoolean begun = new AtomicBoolean();
        return body.doOnNext(chunk -> begun.set(true))
                .onErrorComplete(failure -> failure instanceof IllegalStateException && !begun.get());
    }

    private void replay(Flux<DataBuffer> body) {
        exchange = reading(new RequestWithBody(original.getRequest(), body));
    }

    private ServerWebExchange reading(ServerHttpRequest request) {
        ReplayedExchange replayed = new ReplayedExchange(original, request);
        replays.add(replayed);
        return replayed;
    }

    /** Returns the exchange that gives whatever was read here. */
    public ServerWebExchange exchange() {
        return exchange;
    }

    /** Returns the exchange for a request that a before-handler has made, whose form may be another. */
    public ServerWebExchange with(ServerHttpRequest request) {
        return replays.isEmpty() ? original.mutate().request(request).build() : reading(request);
    }

    /** Returns the exchange for the application. A large body is freed once it has been read and the response has begun, after which no retry can come. */
    public ServerWebExchange freeingEarly(ServerWebExchange admitted) {
        ReadAhead reader = ahead;
        if (reader == null
                || !reader.isWhole()
                || !(reader.body(-1).body() instanceof Body.Bytes bytes)
                || bytes.length() <= BufferBudget.SMALL) {
            return admitted;
        }
        Sinks.Empty<Void> read = Sinks.empty();
        original.getResponse()
                .beforeCommit(() ->
                        Mono.fromRunnable(() -> steps.start(read.asMono().then(steps.run(true, reader::discard)))));
        ServerHttpRequest request = admitted.getRequest();
        return reading(new RequestWithBody(request, request.getBody().doOnComplete(read::tryEmitEmpty)));
    }

    /** Lets go of what the application has not read, and deletes what was stored. */
    public void end() {
        ReadAhead reader = ahead;
        if (reader != null) {
            reader.close();
        }
        StoredUpload stored = upload;
        if (stored != null) {
            stored.delete();
        }
        if (contentType != null && contentType.regionMatches(true, 0, "multipart/", 0, 10)) {
            replays.forEach(replayed -> steps.start(replayed.deleteParts()));
        }
    }
}
