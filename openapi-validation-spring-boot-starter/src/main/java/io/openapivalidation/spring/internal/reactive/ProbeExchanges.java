package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseCookie;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.adapter.DefaultServerWebExchange;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Makes stand-ins for an exchange, on which handler mappings can leave their attributes and headers, and which have no body to consume. */
final class ProbeExchanges {
    private static final ServerCodecConfigurer NO_CODECS = ServerCodecConfigurer.create();

    static {
        NO_CODECS.registerDefaults(false);
    }

    private ProbeExchanges() {}

    /** Returns a stand-in with this method, and with those of the request's headers that are wanted. */
    static ServerWebExchange of(ServerWebExchange exchange, HttpMethod method, Predicate<String> wantedHeader) {
        HttpHeaders headers = new HttpHeaders();
        SpringHeaders.forEach(exchange.getRequest().getHeaders(), (name, value) -> {
            if (wantedHeader.test(name)) {
                headers.add(name, value);
            }
        });
        ServerWebExchange probe = new DefaultServerWebExchange(
                new BodilessRequest(exchange.getRequest(), method, headers),
                new DiscardingResponse(exchange.getResponse()),
                unused -> Mono.defer(exchange::getSession),
                NO_CODECS,
                new AcceptHeaderLocaleContextResolver());
        probe.getAttributes().putAll(exchange.getAttributes());
        probe.getAttributes().remove(ServerRequestObservationContext.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
        return probe;
    }

    private static final class BodilessRequest extends ServerHttpRequestDecorator {
        private final HttpMethod method;
        private final HttpHeaders headers;

        BodilessRequest(ServerHttpRequest request, HttpMethod method, HttpHeaders headers) {
            super(request);
            this.method = method;
            this.headers = headers;
        }

        @Override
        public HttpMethod getMethod() {
            return method;
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public Flux<DataBuffer> getBody() {
            return Flux.empty();
        }
    }

    private static final class DiscardingResponse extends ServerHttpResponseDecorator {
        private final HttpHeaders headers = new HttpHeaders();

        DiscardingResponse(ServerHttpResponse response) {
            super(response);
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public boolean setStatusCode(@Nullable HttpStatusCode status) {
            return true;
        }

        @Override
        public boolean setRawStatusCode(@Nullable Integer status) {
            return true;
        }

        @Override
        public void addCookie(ResponseCookie cookie) {}

        @Override
        public void beforeCommit(Supplier<? extends Mono<Void>> action) {}

        @Override
        public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
            return Mono.empty();
        }

        @Override
        public Mono<Void> writeAndFlushWith(Publisher<? extends Publisher<? extends DataBuffer>> body) {
            return Mono.empty();
        }

        @Override
        public Mono<Void> setComplete() {
            return Mono.empty();
        }
    }
}
