package io.openapivalidation.servlet.internal.response;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** The application's writer. It has no buffer of its own, so there is never a tail to drain. */
final class CapturingWriter extends Writer {
    private final ResponseBody body;
    private final PrintWriter real;
    private final Charset charset;

    private CapturingWriter(ResponseBody body, PrintWriter real, Charset charset) {
        this.body = body;
        this.real = real;
        this.charset = charset;
    }

    static PrintWriter of(ResponseBody body, PrintWriter real, Charset charset) {
        return new PrintWriter(new CapturingWriter(body, real, charset)) {
            /** The container's writer swallows the news that the client has gone, too. */
            @Override
            public boolean checkError() {
                return super.checkError() || (body.sends() && real.checkError());
            }
        };
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        body.write(chars, offset, count, charset);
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
}
