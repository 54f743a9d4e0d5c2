package io.openapivalidation.document;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.ui.SwaggerUiSite;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers with the site's files, and passes other requests to the user's handler.
 *
 * @param loopbackName the name that the server listens under, if that is a loopback address
 */
record SwaggerUiHandler(
        SwaggerUiSite site,
        @Nullable Function<Request, Response> handler,
        @Nullable String loopbackName) implements HttpHandler {

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = answer(exchange);
            response.headers().forEach(exchange.getResponseHeaders()::add);
            byte[] body = response.body() instanceof Body.Bytes bytes
                            && !exchange.getRequestMethod().equals("HEAD")
                    ? bytes.toByteArray()
                    : new byte[0];
            exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Response answer(HttpExchange exchange) throws IOException {
        // Another site could otherwise point its own name at the loopback address, and read the document.
        String host = Objects.toString(exchange.getRequestHeaders().getFirst("Host"), "")
                .replaceFirst(":\\d+$", "");
        if (loopbackName != null
                && !host.equalsIgnoreCase(loopbackName)
                && !Set.of("localhost", "127.0.0.1", "[::1]").contains(host)) {
            return text(403, "Open this page as localhost.");
        }
        Request.Builder builder = Request.builder(
                exchange.getRequestMethod(), exchange.getRequestURI().toString());
        exchange.getRequestHeaders().forEach((name, values) -> values.forEach(value -> builder.header(name, value)));
        Request request = builder.body(exchange.getRequestBody().readNBytes(Limits.DEFAULTS.maxRequestBodySize() + 1))
                .build();
        return site.get(request.path().substring(1))
                .filter(file -> Set.of("GET", "HEAD").contains(request.method()))
                .orElseGet(() -> handler == null ? text(404, "There is no such page.") : handler.apply(request));
    }

    private static Response text(int status, String message) {
        return Response.builder(status)
                .header("Content-Type", "text/plain;charset=UTF-8")
                .body(message)
                .build();
    }
}
