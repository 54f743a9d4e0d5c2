package io.openapivalidation.webflux.internal.response;

import io.openapivalidation.enforcement.internal.exchange.ResponseCheck;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.BodyExtent;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.enforcement.internal.message.StreamTypes;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Reads and writes the server's response as a value. */
public final class WebResponses {
    private WebResponses() {}

    public static int statusOf(ServerHttpResponse response) {
        HttpStatusCode status = response.getStatusCode();
        return status == null ? 200 : status.value();
    }

    /** Returns the status and the headers, without the cookies that Spring keeps apart. */
    public static Response.Builder head(ServerHttpResponse response) {
        return SpringHeaders.copy(response.getHeaders(), Response.builder(statusOf(response)));
    }

    /** Adds the cookies, which become headers only when the response is committed, and on some servers never. */
    static Response.Builder withCookies(Response.Builder head, ServerHttpResponse response) {
        if (!response.getCookies().isEmpty()
                && !(response.isCommitted() && response.getHeaders().getFirst(HttpHeaders.SET_COOKIE) != null)) {
            response.getCookies()
                    .forEach((name, cookies) ->
                            cookies.forEach(cookie -> head.header(HttpHeaders.SET_COOKIE, cookie.toString())));
        }
        return head;
    }

    /** Returns what there is to check of a response with this body. One that is merely present had no bytes worth keeping. */
    public static CapturedReply captured(Response.Builder head, SentBody body, @Nullable String contentType) {
        UncheckedReason missing = body.missing();
        if (missing == null && body.body() instanceof Body.Omitted) {
            missing = StreamTypes.includes(contentType) ? UncheckedReason.STREAMED : UncheckedReason.BODY_UNAVAILABLE;
        }
        BodyExtent extent = body.extent() == BodyExtent.UNKNOWN ? BodyExtent.WHOLE : body.extent();
        return new CapturedReply(head.body(body.body()).build(), missing, false, extent);
    }

    /** Returns a buffer for the body of such a response; null if its bytes are of no use, or must not be kept. */
    public static @Nullable BodyBuffer bufferFor(ResponseCheck check, int status, @Nullable String contentType) {
        return !StreamTypes.includes(contentType) && check.needsBody(status, contentType) ? check.newBuffer(1) : null;
    }

    public static void setHeaders(ServerHttpResponse response, Headers headers) {
        response.getHeaders().clear();
        headers.forEach(response.getHeaders()::add);
    }

    /** Writes a message whose body is bytes, over the headers that the response has. */
    public static Mono<Void> write(ServerHttpResponse response, Response message) {
        response.setRawStatusCode(message.status());
        message.headers().forEach(response.getHeaders()::set);
        return writeBody(response, (Body.Bytes) message.body());
    }

    public static Mono<Void> writeBody(ServerHttpResponse response, Body.Bytes body) {
        response.getHeaders().setContentLength(body.length());
        return response.writeWith(Mono.fromSupplier(
                () -> response.bufferFactory().wrap(ByteBuffer.wrap(body.array(), 0, body.length()))));
    }
}
