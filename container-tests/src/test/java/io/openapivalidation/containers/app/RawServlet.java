package io.openapivalidation.containers.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.TreeSet;

/** The part of the test application that needs no Spring, mapped to {@code /api/raw/*}. */
public final class RawServlet extends HttpServlet {
    /** The way of a reply whose second half is written only when the client has read the first. */
    public static final String IN_TWO_HALVES = "IN_TWO_HALVES";

    private final transient Witness witness;

    RawServlet(Witness witness) {
        this.witness = witness;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (request.getHeader("X-Refuse-With") != null) {
            response.setStatus(request.getIntHeader("X-Refuse-With"));
            return;
        }
        boolean included = request.getDispatcherType() == DispatcherType.INCLUDE;
        String path =
                included ? (String) request.getAttribute(RequestDispatcher.INCLUDE_PATH_INFO) : request.getPathInfo();
        if (path.equals("/onward")) {
            sendOnward(request, response);
            return;
        }
        witness.handled(path);
        String way = Objects.requireNonNullElse(request.getHeader("X-Way"), "STREAM");
        response.setContentType(Call.BINARY);
        switch (path) {
            case "/echo" -> Reading.valueOf(way).echo(request, response);
            case "/form" -> print(response, describeForm(request));
            case "/parts" -> print(response, describeParts(request));
            case "/blob" -> blob(request, response);
            case "/reply" -> reply(request, response, way);
            case "/secret" ->
                print(
                        response,
                        request.getParameter("limit") == null
                                ? "reached"
                                : "limit " + String.join(",", request.getParameterValues("limit")));
            default -> print(response, "reached");
        }
    }

    private static void sendOnward(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String to = request.getHeader("X-To");
        switch (DispatcherType.valueOf(request.getHeader("X-By"))) {
            case ASYNC -> request.startAsync().dispatch(to);
            case INCLUDE -> request.getRequestDispatcher(to).include(request, response);
            default -> request.getRequestDispatcher(to).forward(request, response);
        }
    }

    /** Goes on in another thread, with the objects of the no-argument {@code startAsync()}. */
    static void later(HttpServletRequest request, AsyncWork work) {
        AsyncContext async = request.startAsync();
        async.start(() -> {
            try {
                work.run(async);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Uses all four parameter methods. */
    private static String describeForm(HttpServletRequest request) {
        return new TreeSet<>(Collections.list(request.getParameterNames())) + " "
                + new TreeSet<>(request.getParameterMap().keySet()) + " " + request.getParameter("name") + " "
                + Arrays.toString(request.getParameterValues("tag"));
    }

    private static String describeParts(HttpServletRequest request) throws IOException, ServletException {
        try (InputStream photo = request.getPart("photo").getInputStream()) {
            long size = photo.transferTo(OutputStream.nullOutputStream());
            return request.getParts().size() + " parts, " + request.getParameter("name") + ", " + size + " bytes";
        }
    }

    private static void blob(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getMethod().equals("POST")) {
            long first = request.getInputStream().readNBytes(1).length;
            Gate.HANDLER_HAS_READ.open();
            print(response, first + request.getInputStream().transferTo(OutputStream.nullOutputStream()) + " bytes");
            return;
        }
        response.setContentType(request.getHeader("Accept"));
        byte[] megabyte = new byte[1 << 20];
        response.setContentLengthLong((long) request.getIntHeader("X-Megabytes") * megabyte.length);
        for (int i = request.getIntHeader("X-Megabytes"); i > 0; i--) {
            response.getOutputStream().write(megabyte);
        }
    }

    private static void reply(HttpServletRequest request, HttpServletResponse response, String way)
            throws IOException, ServletException {
        if (way.equals(IN_TWO_HALVES)) {
            response.setContentType(request.getHeader("Accept"));
            print(response, "{\"name\":");
            response.flushBuffer();
            Gate.CLIENT_HAS_READ.pass();
            print(response, "\"Rex\"}");
            return;
        }
        response.setContentType(Call.JSON);
        response.setHeader("X-From-Handler", "yes");
        int size = request.getIntHeader("X-Size");
        String name = URLDecoder.decode(request.getHeader("X-Name"), UTF_8);
        Writing.valueOf(way).write(request, response, size > 0 ? Bodies.petOfSize(size) : Bodies.pet(name));
    }

    private static void print(HttpServletResponse response, String text) throws IOException {
        response.getOutputStream().write(text.getBytes(UTF_8));
    }

    interface AsyncWork {
        void run(AsyncContext async) throws IOException;
    }
}
