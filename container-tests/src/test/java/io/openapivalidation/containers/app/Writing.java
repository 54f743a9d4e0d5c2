package io.openapivalidation.containers.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.util.function.Function;

/** The ways in which a servlet can write a JSON reply. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum Writing {
    STREAM((request, response, body) -> response.getOutputStream().write(body.getBytes(UTF_8))),
    BYTE_BY_BYTE((request, response, body) -> {
        for (byte b : body.getBytes(UTF_8)) {
            response.getOutputStream().write(b);
        }
    }),
    WITH_LENGTH((request, response, body) -> {
        response.setContentLength(body.getBytes(UTF_8).length);
        STREAM.write(request, response, body);
    }),
    WITH_LENGTH_HEADER((request, response, body) -> {
        response.setHeader("content-length", String.valueOf(body.getBytes(UTF_8).length));
        STREAM.write(request, response, body);
    }),
    FLUSHED((request, response, body) -> {
        STREAM.write(request, response, body.substring(0, 4));
        response.getOutputStream().flush();
        STREAM.write(request, response, body.substring(4));
        response.flushBuffer();
    }),
    CLOSED((request, response, body) -> {
        STREAM.write(request, response, body);
        response.getOutputStream().close();
    }),
    WRITER((request, response, body) -> {
        response.setCharacterEncoding("UTF-8");
        response.getWriter().print(body);
    }),
    WRITER_CLOSED((request, response, body) -> {
        WRITER.write(request, response, body);
        response.getWriter().flush();
        response.getWriter().close();
    }),
    /** Leaves the charset to the container, which pins it at {@code getWriter}. */
    WRITER_DEFAULT_CHARSET((request, response, body) -> {
        PrintWriter writer = response.getWriter();
        response.setCharacterEncoding("UTF-16");
        writer.print(body);
    }),
    /** Writes the reply only if the container's rule against mixing still holds. */
    WRITER_AFTER_STREAM((request, response, body) -> {
        response.getOutputStream();
        try {
            response.getWriter();
        } catch (IllegalStateException expected) {
            STREAM.write(request, response, body);
        }
    }),
    AFTER_RESET_BUFFER((request, response, body) -> {
        STREAM.write(request, response, "stale");
        response.resetBuffer();
        STREAM.write(request, response, body);
    }),
    WRITER_AFTER_RESET_BUFFER((request, response, body) -> {
        WRITER.write(request, response, "stale");
        response.resetBuffer();
        WRITER.write(request, response, body);
    }),
    AFTER_RESET((request, response, body) -> {
        response.setContentLength(100);
        STREAM.write(request, response, "stale");
        response.reset();
        response.setContentType(Call.JSON);
        WRITER.write(request, response, body);
    }),
    ASYNC_DISPATCH((request, response, body) -> {
        if (request.getDispatcherType() == DispatcherType.ASYNC) {
            STREAM.write(request, response, body);
        } else {
            RawServlet.later(request, AsyncContext::dispatch);
        }
    }),
    INCLUDE((request, response, body) -> {
        if (request.getDispatcherType() == DispatcherType.INCLUDE) {
            STREAM.write(request, response, body);
        } else {
            request.getRequestDispatcher("/api/raw/reply").include(request, response);
        }
    }),
    FORWARD((request, response, body) -> forward(request, response, body, request::getRequestDispatcher)),
    FORWARD_BY_CONTEXT((request, response, body) ->
            forward(request, response, body, request.getServletContext()::getRequestDispatcher)),
    ASYNC_COMPLETE((request, response, body) -> RawServlet.later(request, async -> {
        async.getResponse().getOutputStream().write(body.getBytes(UTF_8));
        async.complete();
    })),
    BEFORE_AND_DURING_ASYNC((request, response, body) -> {
        STREAM.write(request, response, body.substring(0, 4));
        ASYNC_COMPLETE.write(request, response, body.substring(4));
    }),
    WRITE_LISTENER(Writing::whenWritable),
    SEND_ERROR((request, response, body) -> {
        STREAM.write(request, response, "stale");
        response.sendError(404);
    }),
    THROW((request, response, body) -> {
        STREAM.write(request, response, "stale");
        throw new IllegalStateException("The application failed.");
    }),
    REDIRECT((request, response, body) -> {
        STREAM.write(request, response, "stale");
        response.sendRedirect("/elsewhere");
    }),
    REDIRECT_WITH_STATUS(Writing::redirectAsServlet61),
    NO_CONTENT((request, response, body) -> response.setStatus(204)),
    NOT_MODIFIED((request, response, body) -> response.setStatus(304)),
    NOT_FOUND((request, response, body) -> {
        response.setStatus(404);
        STREAM.write(request, response, body);
    }),
    GZIPPED((request, response, body) -> {
        response.setHeader("Content-Encoding", "gzip");
        response.getOutputStream().write(Bodies.gzip(body));
    });

    private final Script script;

    Writing(Script script) {
        this.script = script;
    }

    /** Asks the raw servlet for a pet of this name, written in this way. */
    public Call call(String name) {
        Call call = Call.get("/api/raw/reply").way(this).header("X-Name", URLEncoder.encode(name, UTF_8));
        return this == NOT_MODIFIED ? call.header("If-None-Match", "\"1\"") : call;
    }

    void write(HttpServletRequest request, HttpServletResponse response, String body)
            throws IOException, ServletException {
        script.run(request, response, body);
    }

    private static void forward(
            HttpServletRequest request,
            HttpServletResponse response,
            String body,
            Function<String, jakarta.servlet.RequestDispatcher> dispatchers)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.FORWARD) {
            STREAM.write(request, response, body);
        } else {
            STREAM.write(request, response, "stale");
            dispatchers.apply("/api/raw/reply").forward(request, response);
        }
    }

    private static void whenWritable(HttpServletRequest request, HttpServletResponse response, String body)
            throws IOException {
        AsyncContext async = request.startAsync();
        ServletOutputStream out = response.getOutputStream();
        out.setWriteListener(new WriteListener() {
            private boolean written;

            @Override
            public void onWritePossible() throws IOException {
                if (!written) {
                    written = true;
                    out.write(body.getBytes(UTF_8));
                }
                if (out.isReady()) {
                    async.complete();
                }
            }

            @Override
            public void onError(Throwable failure) {
                async.complete();
            }
        });
    }

    /** Calls an overload that Servlet 6.0 lacks, and the old method there. */
    private static void redirectAsServlet61(HttpServletRequest request, HttpServletResponse response, String body)
            throws IOException, ServletException {
        STREAM.write(request, response, "stale");
        try {
            HttpServletResponse.class
                    .getMethod("sendRedirect", String.class, int.class)
                    .invoke(response, "/elsewhere", 302);
        } catch (NoSuchMethodException servlet60) {
            response.sendRedirect("/elsewhere");
        } catch (ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    private interface Script {
        void run(HttpServletRequest request, HttpServletResponse response, String body)
                throws IOException, ServletException;
    }
}
