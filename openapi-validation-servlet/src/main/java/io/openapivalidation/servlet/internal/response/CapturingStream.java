package io.openapivalidation.servlet.internal.response;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.Objects;

/** The application's output stream. */
final class CapturingStream extends ServletOutputStream {
    private final ResponseBody body;
    private final ServletOutputStream real;

    CapturingStream(ResponseBody body, ServletOutputStream real) {
        this.body = body;
        this.real = real;
    }

    @Override
    public void write(int value) throws IOException {
        body.write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        body.write(bytes, offset, count);
    }

    @Override
    public void flush() throws IOException {
        if (body.flush()) {
            real.flush();
        }
    }

    @Override
    public void close() throws IOException {
        if (body.close()) {
            real.close();
        }
    }

    @Override
    public boolean isReady() {
        return real.isReady();
    }

    /** A listener needs an asynchronous exchange, in which nothing is held. */
    @Override
    public void setWriteListener(WriteListener listener) {
        real.setWriteListener(listener);
    }
}
