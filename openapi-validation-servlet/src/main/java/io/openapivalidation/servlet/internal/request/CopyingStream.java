package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The container's stream, with a copy kept of what is read from it. */
final class CopyingStream extends ServletInputStream {
    private final ServletInputStream live;
    private final @Nullable BodyBuffer copy;
    private final long declared;
    private final Runnable atEnd;
    private long count;
    private boolean ended;
    private boolean mayRead = true;

    /** @param atEnd runs when the application has read the last byte */
    CopyingStream(ServletInputStream live, @Nullable BodyBuffer copy, long declared, Runnable atEnd) {
        this.live = live;
        this.copy = copy;
        this.declared = declared;
        this.atEnd = atEnd;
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
            mayRead = false;
            throw e;
        }
        note(read, ByteBuffer.wrap(target, offset, Math.max(0, read)));
        return read;
    }

    /** The inherited method asks {@link #isReady}, which Jetty takes for non-blocking use. */
    @Override
    public int read(ByteBuffer target) throws IOException {
        int start = target.position();
        int read;
        try {
            read = live.read(target);
        } catch (IOException e) {
            mayRead = false;
            throw e;
        }
        note(read, target.duplicate().clear().slice(start, Math.max(0, read)));
        return read;
    }

    private void note(int read, ByteBuffer bytes) {
        if (read > 0) {
            count += read;
            if (copy != null && !copy.append(bytes)) {
                copy.discard();
            }
        }
        if (!ended && (read < 0 || count == declared)) {
            ended = true;
            atEnd.run();
        }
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
        mayRead = false;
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

    boolean hasEnded() {
        return ended || live.isFinished();
    }

    /**
     * Reads what has arrived of the rest, and never waits for more. Of a chunked body, a container counts the framing among
     * the bytes that are available, so that a read might wait after all.
     */
    void readArrived() throws IOException {
        while (!ended && mayRead && declared > 0 && copy != null && copy.overflow() == null) {
            int arrived = Math.min(live.available(), 8192);
            if (arrived <= 0 || read(new byte[arrived], 0, arrived) <= 0) {
                return;
            }
        }
    }

    /** Returns the body, as far as it has been read. */
    SentBody body(HttpServletRequest request) {
        if (count == 0 && declared < 0 && !hasEnded()) {
            return SentBody.UNSEEN;
        }
        if (copy == null) {
            return count == 0 ? SentBody.NONE : SentBody.PRESENT;
        }
        UncheckedReason overflow = copy.overflow();
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        if (hasEnded()) {
            return SentBody.of(copy.bytes(), declared);
        }
        return SentBody.unfinished(
                copy.bytes(), request.getContentType(), request.getHeader("Content-Encoding") != null);
    }
}
