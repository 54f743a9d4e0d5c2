package io.openapivalidation.spring.internal.client;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpResponse;

/** The body of a response to an outgoing call: what was read ahead, and then the live stream, which is copied until it is judged. */
final class ResponseCopy extends InputStream {
    private final ClientHttpResponse response;
    private final BodyBuffer copy;
    private final Consumer<SentBody> judge;
    private InputStream readAhead = InputStream.nullInputStream();
    private @Nullable InputStream live;
    private boolean ended;
    private boolean judged;

    ResponseCopy(ClientHttpResponse response, BodyBuffer copy, Consumer<SentBody> judge) {
        this.response = response;
        this.copy = copy;
        this.judge = judge;
    }

    InputStream live() throws IOException {
        live = live != null ? live : response.getBody();
        return live;
    }

    void readAhead() throws IOException {
        copy.fill(live(), response.getHeaders().getContentLength());
        readAhead = new ByteArrayInputStream(copy.bytes().array(), 0, copy.length());
        ended = copy.overflow() == null;
        finish();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (readAhead.available() > 0) {
            return readAhead.read(target, offset, length);
        }
        int count = ended ? -1 : live().read(target, offset, length);
        if (count < 0) {
            ended = true;
            finish();
        } else if (!judged && !copy.append(target, offset, count)) {
            finish();
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return readAhead.available() + (ended ? 0 : live().available());
    }

    @Override
    public void close() throws IOException {
        finish();
        live().close();
    }

    /** Has the body judged, once. It never waits for what the caller did not read. */
    void finish() {
        if (!judged) {
            judged = true;
            judge.accept(received());
        }
    }

    private SentBody received() {
        long declared = response.getHeaders().getContentLength();
        try {
            // A chunked stream may count its framing as available, and then wait after all.
            while (!ended
                    && copy.overflow() == null
                    && (declared > copy.length() || live instanceof ByteArrayInputStream)
                    && live().available() > 0) {
                byte[] arrived = live().readNBytes(Math.min(live().available(), 8192));
                copy.append(arrived, 0, arrived.length);
            }
        } catch (IOException e) {
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
        UncheckedReason overflow = copy.overflow();
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        return ended || copy.length() == declared || live instanceof ByteArrayInputStream
                ? new SentBody(copy.bytes(), null, null)
                : SentBody.unfinished(
                        copy.bytes(),
                        response.getHeaders().getFirst("Content-Type"),
                        response.getHeaders().getFirst("Content-Encoding") != null);
    }
}
