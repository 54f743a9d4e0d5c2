package io.openapivalidation.servlet.internal.request;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes that were read ahead, and then the rest of the live stream if there is one. */
final class ReplayStream extends ServletInputStream {
    private final HeldBytes bytes;
    private final @Nullable ServletInputStream rest;
    private final ReplayedRequest request;
    private int position;
    private @Nullable ReadListener awaitingEnd;

    ReplayStream(HeldBytes bytes, @Nullable ServletInputStream rest, ReplayedRequest request) {
        this.bytes = bytes;
        this.rest = rest;
        this.request = request;
    }

    @Override
    public int read() throws IOException {
        if (remaining() == 0) {
            return rest == null ? -1 : rest.read();
        }
        int next = bytes.array()[position] & 0xFF;
        advance(1);
        return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (length == 0) {
            return 0;
        }
        if (remaining() == 0) {
            return rest == null ? -1 : rest.read(target, offset, length);
        }
        int count = Math.min(length, remaining());
        System.arraycopy(bytes.array(), position, target, offset, count);
        advance(count);
        return count;
    }

    /** The inherited method asks {@link #isReady}, which Jetty takes for non-blocking use. */
    @Override
    public int read(ByteBuffer target) throws IOException {
        if (remaining() == 0 && rest != null) {
            return rest.read(target);
        }
        if (!target.hasRemaining() || remaining() == 0) {
            return target.hasRemaining() ? -1 : 0;
        }
        int count = Math.min(target.remaining(), remaining());
        target.put(target.position(), bytes.array(), position, count).limit(target.position() + count);
        advance(count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return remaining() > 0 || rest == null ? remaining() : rest.available();
    }

    @Override
    public boolean isFinished() {
        return remaining() == 0 && (rest == null || rest.isFinished());
    }

    @Override
    public boolean isReady() {
        return remaining() > 0 || rest == null || rest.isReady();
    }

    /**
     * The container's own stream calls back at the right time and on the right thread. Once that one has ended, the
     * listener gets the bytes that are still here, and hears of the end when it has read them.
     */
    @Override
    public void setReadListener(ReadListener listener) {
        requireNonNull(listener, "listener");
        if (rest == null && ServletContainer.of(request) == ServletContainer.UNDERTOW) {
            // Undertow never calls back on a stream that has ended.
            request.callBack(() -> guarded(new Relay(listener)));
            return;
        }
        try {
            ServletInputStream live = rest != null ? rest : request.getRequest().getInputStream();
            live.setReadListener(new Relay(listener));
        } catch (IOException e) {
            listener.onError(e);
        }
    }

    private int remaining() {
        return bytes.isReleased() ? 0 : bytes.length() - position;
    }

    private void advance(int count) {
        position += count;
        if (remaining() > 0) {
            return;
        }
        request.streamHasRead();
        ReadListener listener = awaitingEnd;
        if (listener != null) {
            awaitingEnd = null;
            request.getAsyncContext().start(() -> guarded(listener));
        }
    }

    private static void guarded(ReadListener listener) {
        try {
            listener.onAllDataRead();
        } catch (IOException | RuntimeException e) {
            listener.onError(e);
        }
    }

    private final class Relay implements ReadListener {
        private final ReadListener listener;

        Relay(ReadListener listener) {
            this.listener = listener;
        }

        @Override
        public void onDataAvailable() throws IOException {
            if (rest != null) {
                listener.onDataAvailable();
            }
        }

        @Override
        public void onAllDataRead() throws IOException {
            if (remaining() > 0) {
                listener.onDataAvailable();
            }
            if (remaining() > 0) {
                awaitingEnd = listener;
            } else {
                listener.onAllDataRead();
            }
        }

        @Override
        public void onError(Throwable failure) {
            listener.onError(failure);
        }
    }
}
