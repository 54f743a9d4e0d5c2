package io.openapivalidation.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpHeaders;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.matching.RequestPattern;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns WireMock's calls and stubs into messages. */
final class WireMockMessages {
    private WireMockMessages() {}

    static Request request(com.github.tomakehurst.wiremock.http.Request call) {
        Request.Builder request = Request.builder(call.getMethod().getName(), call.getUrl());
        for (HttpHeader header : call.getHeaders().all()) {
            // WireMock has inflated the body already.
            if (!(header.keyEquals("Content-Encoding") && header.containsValue("gzip"))) {
                header.values().forEach(value -> request.header(header.key(), value));
            }
        }
        return request.body(Objects.requireNonNullElse(call.getBody(), new byte[0]))
                .build();
    }

    /** Returns a request that finds the stub's operation; null if the stub may match several. */
    static @Nullable Request request(RequestPattern pattern) {
        String method = pattern.getMethod().getName();
        String url = Stream.of(pattern.getUrl(), pattern.getUrlPath(), pattern.getUrlPathTemplate())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return url == null || Set.of("ANY", "GET_OR_HEAD").contains(method)
                ? null
                : Request.builder(method, url).build();
    }

    static Response response(int status, @Nullable HttpHeaders headers, byte @Nullable [] body) {
        Response.Builder response = Response.builder(status);
        if (headers != null) {
            headers.all().forEach(header -> header.values().forEach(value -> response.header(header.key(), value)));
        }
        return response.body(body == null ? new byte[0] : body).build();
    }

    /** Returns null if the answer is only known once the stub is called. */
    static @Nullable Response response(ResponseDefinition stub) {
        byte[] body = stub.getByteBody();
        // Templating may be on for the whole server.
        boolean template =
                (stub.getTransformers() != null && !stub.getTransformers().isEmpty())
                        || (body != null && new String(body, UTF_8).contains("{{"));
        return template || stub.specifiesBodyFile() || stub.isProxyResponse() || stub.getFault() != null
                ? null
                : response(stub.getStatus(), stub.getHeaders(), body);
    }
}
