package io.openapivalidation.servlet.internal.request;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.http.Body;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes that were read ahead, and then the rest of the live stream if there is one. */
final class ReplayStream extends ServletInputStream {
    private final Body.Bytes bytes;
    private final @Nullable ServletInputStream rest;
    private final HttpServletRequest request;
    private int position;
    private @Nullable ReadListener awaitingEnd;

    ReplayStream(Body.Bytes bytes, @Nullable ServletInputStream rest, HttpServletRequest request) {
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
        try {
            ServletInputStream live = rest != null
                    ? rest
                    : ((ServletRequestWrapper) request).getRequest().getInputStream();
            live.setReadListener(new Relay(listener));
        } catch (IOException e) {
            listener.onError(e);
        }
    }

    private int remaining() {
        return bytes.length() - position;
    }

    private void advance(int count) {
        position += count;
        ReadListener listener = awaitingEnd;
        if (listener != null && remaining() == 0) {
            awaitingEnd = null;
            request.getAsyncContext().start(() -> {
                try {
                    listener.onAllDataRead();
                } catch (IOException | RuntimeException e) {
                    listener.onError(e);
                }
            });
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
