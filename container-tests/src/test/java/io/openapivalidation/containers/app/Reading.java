package io.openapivalidation.containers.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;

/** The ways in which a servlet can read a body. Each sends back what it read. */
public enum Reading {
    STREAM {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getOutputStream().write(request.getInputStream().readAllBytes());
        }
    },
    BYTE_BY_BYTE {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            var body = new ByteArrayOutputStream();
            for (int b = request.getInputStream().read();
                    b >= 0;
                    b = request.getInputStream().read()) {
                body.write(b);
            }
            if (request.getInputStream().isFinished()) {
                body.writeTo(response.getOutputStream());
            }
        }
    },
    /** Calls a method that Servlet 6.0 lacks, and the old one there. */
    INTO_BYTE_BUFFER {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            var body = new ByteArrayOutputStream();
            ServletInputStream in = request.getInputStream();
            Gate.HANDLER_IS_READING.open();
            try {
                Method read = ServletInputStream.class.getMethod("read", ByteBuffer.class);
                byte[] block = new byte[4096];
                for (int count = 0; count >= 0; count = (Integer) read.invoke(in, ByteBuffer.wrap(block))) {
                    body.write(block, 0, count);
                }
                ServletOutputStream.class
                        .getMethod("write", ByteBuffer.class)
                        .invoke(response.getOutputStream(), ByteBuffer.wrap(body.toByteArray()));
            } catch (NoSuchMethodException servlet60) {
                STREAM.echo(request, response);
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    },
    /** Goes on with its response until the client has read the start of it. */
    THEN_ANSWER_SLOWLY {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            byte[] body = request.getInputStream().readAllBytes();
            if (request.getHeader("X-Wait") != null) {
                Gate.HANDLER_HAS_READ.open();
                Gate.CLIENT_HAS_READ.pass();
            }
            response.getOutputStream().write(body);
        }
    },
    /** Chooses the encoding late, which the servlet API allows until the first read. */
    READER_IN_UTF_8 {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            request.setCharacterEncoding("UTF-8");
            READER.echo(request, response);
        }
    },
    READER {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            var text = new StringWriter();
            request.getReader().transferTo(text);
            response.getOutputStream().write(text.toString().getBytes(UTF_8));
        }
    },
    /** Uses the objects that the no-argument {@code startAsync()} hands out. */
    ASYNC_CONTEXT {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) {
            RawServlet.later(request, async -> {
                byte[] body = async.getRequest().getInputStream().readAllBytes();
                async.getResponse().getOutputStream().write(body);
                async.complete();
            });
        }
    },
    READ_LISTENER {
        @Override
        void echo(HttpServletRequest request, HttpServletResponse response) throws IOException {
            AsyncContext async = request.startAsync();
            ServletInputStream in = request.getInputStream();
            var body = new ByteArrayOutputStream();
            in.setReadListener(new ReadListener() {
                @Override
                public void onDataAvailable() throws IOException {
                    byte[] block = new byte[4096];
                    while (in.isReady() && !in.isFinished()) {
                        body.write(block, 0, Math.max(0, in.read(block)));
                    }
                }

                @Override
                public void onAllDataRead() throws IOException {
                    body.writeTo(response.getOutputStream());
                    async.complete();
                }

                @Override
                public void onError(Throwable failure) {
                    response.setStatus(500);
                    async.complete();
                }
            });
        }
    };

    abstract void echo(HttpServletRequest request, HttpServletResponse response) throws IOException;
}
