package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The container's stream, with a copy kept of what is read from it. */
final class CopyingStream extends ServletInputStream {
    private final ServletInputStream live;
    private final @Nullable BodyBuffer copy;
    private final long declared;
    private long count;
    private boolean ended;
    private boolean mayBlock = true;

    CopyingStream(ServletInputStream live, @Nullable BodyBuffer copy, long declared) {
        this.live = live;
        this.copy = copy;
        this.declared = declared;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read;
        try {
            read = live.read(target, offset, length);
        } catch (IOException e) {
            mayBlock = false;
            throw e;
        }
        if (read > 0) {
            count += read;
            if (copy != null && !copy.append(target, offset, read)) {
                copy.discard();
            }
        }
        ended |= read < 0 || count == declared;
        return read;
    }

    @Override
    public int available() throws IOException {
        return live.available();
    }

    @Override
    public boolean isFinished() {
        return live.isFinished();
    }

    @Override
    public boolean isReady() {
        return live.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
        live.setReadListener(listener);
        mayBlock = false;
    }

    /** A parser closes its stream at the end of its value, before the end of the body is known. The container closes it. */
    @Override
    public void close() throws IOException {
        if (ended) {
            live.close();
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Reads on as far as the check needs, and returns the body. */
    SentBody finish(HttpServletRequest request) throws IOException {
        byte[] scratch = new byte[ended ? 0 : 4096];
        while (!ended && mayBlock && (copy == null ? count == 0 : copy.overflow() == null)) {
            ended = read(scratch, 0, scratch.length) < 0 || ended;
        }
        if (copy == null) {
            return count == 0 ? SentBody.NONE : SentBody.PRESENT;
        }
        UncheckedReason overflow = copy.overflow();
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        return ended || live.isFinished()
                ? SentBody.of(copy.bytes(), request.getContentLengthLong())
                : SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
    }
}
