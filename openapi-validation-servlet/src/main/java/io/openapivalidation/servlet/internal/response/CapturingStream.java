package io.openapivalidation.servlet.internal.response;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The application's output stream. */
final class CapturingStream extends ServletOutputStream {
    private final ResponseBody body;
    private final ServletOutputStream real;

    private final ServletResponse response;

    CapturingStream(ResponseBody body, ServletOutputStream real, ServletResponse response) {
        this.response = response;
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

    /** The inherited method asks {@link #isReady}, which is for non-blocking use alone. */
    @Override
    public void write(ByteBuffer bytes) throws IOException {
        body.write(bytes);
    }

    /** Jetty prints in the response's charset, where the inherited method takes only ISO-8859-1. */
    @Override
    public void print(@Nullable String text) throws IOException {
        if (real.getClass().getName().startsWith("org.eclipse.jetty.")) {
            write(String.valueOf(text).getBytes(response.getCharacterEncoding()));
        } else {
            super.print(text);
        }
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
