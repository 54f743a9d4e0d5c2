package io.openapivalidation.webflux.internal.request;

import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import reactor.core.publisher.Flux;

/** A request whose body is a replay or a watched copy of its own. */
final class RequestWithBody extends ServerHttpRequestDecorator {
    private final Flux<DataBuffer> body;

    RequestWithBody(ServerHttpRequest request, Flux<DataBuffer> body) {
        super(request);
        this.body = body;
    }

    @Override
    public Flux<DataBuffer> getBody() {
        return body;
    }
}
