package io.openapivalidation.spring.internal.client;

import io.openapivalidation.http.Body;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpResponse;

/** A response whose body the caller reads as it came, and of which a judge gets a copy: up to the limit and one byte more. */
final class CopiedResponse implements ClientHttpResponse {
    private final ClientHttpResponse response;
    private final InputStream body;
    private final Runnable beforeClose;

    private CopiedResponse(ClientHttpResponse response, InputStream body, Runnable beforeClose) {
        this.response = response;
        this.body = body;
        this.beforeClose = beforeClose;
    }

    /** Judges the body before the caller sees any of it. */
    static ClientHttpResponse readAhead(ClientHttpResponse response, int limit, Consumer<Body> judge)
            throws IOException {
        InputStream live = response.getBody();
        byte[] start = live.readNBytes(oneMoreThan(limit));
        judge.accept(new Body.Bytes(start, start.length));
        return new CopiedResponse(response, new SequenceInputStream(new ByteArrayInputStream(start), live), () -> {});
    }

    /** Holds nothing back, and judges the body when the caller is done with it. */
    static ClientHttpResponse copyAsRead(ClientHttpResponse response, int limit, Consumer<Body> judge) {
        Copying copying = new Copying(response, oneMoreThan(limit), judge);
        return new CopiedResponse(response, copying, copying::finish);
    }

    private static int oneMoreThan(int limit) {
        return (int) Math.min(Integer.MAX_VALUE, limit + 1L);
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

    @Override
    public InputStream getBody() {
        return body;
    }

    @Override
    public void close() {
        try {
            beforeClose.run();
        } finally {
            response.close();
        }
    }

    private static final class Copying extends InputStream {
        private final ClientHttpResponse response;
        private final int capacity;
        private final Consumer<Body> judge;
        private final ByteArrayOutputStream copy = new ByteArrayOutputStream();
        private @Nullable InputStream live;
        private boolean finished;

        Copying(ClientHttpResponse response, int capacity, Consumer<Body> judge) {
            this.response = response;
            this.capacity = capacity;
            this.judge = judge;
        }

        private InputStream live() throws IOException {
            live = live != null ? live : response.getBody();
            return live;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = live().read(buffer, offset, length);
            copy.write(buffer, offset, Math.max(0, Math.min(count, capacity - copy.size())));
            return count;
        }

        @Override
        public int available() throws IOException {
            return live().available();
        }

        @Override
        public void close() throws IOException {
            finish();
            live().close();
        }

        /** A parser stops at the end of its value, so the rest is read here, as closing the response would read it. */
        void finish() {
            if (finished) {
                return;
            }
            finished = true;
            Body whole;
            try {
                copy.writeBytes(live().readNBytes(capacity - copy.size()));
                whole = new Body.Bytes(copy.toByteArray(), copy.size());
            } catch (IOException e) {
                whole = new Body.Omitted();
            }
            judge.accept(whole);
        }
    }
}
