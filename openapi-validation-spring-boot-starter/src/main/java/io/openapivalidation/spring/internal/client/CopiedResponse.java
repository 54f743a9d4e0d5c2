package io.openapivalidation.spring.internal.client;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpResponse;

/** A response whose body the caller reads as it came, and of which a judge gets a copy. */
final class CopiedResponse implements ClientHttpResponse {
    private final ClientHttpResponse response;
    private final ResponseCopy body;
    private boolean bodyTaken;

    private CopiedResponse(ClientHttpResponse response, ResponseCopy body) {
        this.response = response;
        this.body = body;
    }

    /** Judges the body before the caller sees any of it. */
    static ClientHttpResponse readAhead(ClientHttpResponse response, BodyBuffer buffer, Consumer<SentBody> judge)
            throws IOException {
        ResponseCopy body = new ResponseCopy(response, buffer, judge);
        body.readAhead();
        return new CopiedResponse(response, body);
    }

    /** Holds nothing back, and judges the body when the caller is done with it. */
    static ClientHttpResponse copyAsRead(ClientHttpResponse response, BodyBuffer buffer, Consumer<SentBody> judge) {
        return new CopiedResponse(response, new ResponseCopy(response, buffer, judge));
    }

    @Override
    public HttpStatusCode getStatusCode() throws IOException {
        return response.getStatusCode();
    }

    @Override
    public String getStatusText() throws IOException {
        return response.getStatusText();
    }

    @Override
    public HttpHeaders getHeaders() {
        return response.getHeaders();
    }

    /** A buffering response gives each caller a stream of its own, from the start. Only the first is copied. */
    @Override
    public InputStream getBody() throws IOException {
        InputStream first = body.live();
        InputStream next = bodyTaken ? response.getBody() : first;
        bodyTaken = true;
        return next.equals(first) ? body : next;
    }

    @Override
    public void close() {
        try {
            body.finish();
        } finally {
            response.close();
        }
    }
}
