package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.ui.SwaggerUiSite;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A running server that shows a document in Swagger UI, at {@code /} and {@code /openapi.json}. It is meant for development.
 * It needs {@code org.webjars:swagger-ui} on the class path, and loads nothing from a CDN. Thread-safe.
 */
public final class SwaggerUiServer implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads;
    private final URI uri;

    private SwaggerUiServer(HttpServer server, ExecutorService threads, String host) {
        this.server = server;
        this.threads = threads;
        String name = server.getAddress().getAddress().isAnyLocalAddress() ? "localhost" : host;
        this.uri = URI.create("http://" + (name.matches("[^\\[]*:.*") ? "[" + name + "]" : name) + ":"
                + server.getAddress().getPort() + "/");
    }

    /**
     * Starts serving, until {@link #close()}.
     *
     * @throws IOException if the address cannot be bound
     * @throws IllegalStateException if the webjar is missing
     */
    public static SwaggerUiServer start(OpenApiDocument document, Options options) throws IOException {
        String title = options.title != null
                ? options.title
                : document.files().root().get("info").text("title", "API");
        SwaggerUiSite site = new SwaggerUiSite(document.files(), title, options.tryItOut, options.handler != null);
        HttpServer server = HttpServer.create(new InetSocketAddress(options.host, options.port), 0);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        server.createContext(
                "/",
                new SwaggerUiHandler(
                        site,
                        options.handler,
                        server.getAddress().getAddress().isLoopbackAddress() ? options.host : null));
        server.setExecutor(threads);
        server.start();
        SwaggerUiServer session = new SwaggerUiServer(server, threads, options.host);
        if (options.openBrowser) {
            session.openBrowser();
        }
        return session;
    }

    private void openBrowser() {
        String system = System.getProperty("os.name", "");
        String command = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        try {
            new ProcessBuilder(command, uri.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            LoggerFactory.getLogger(SwaggerUiServer.class).warn("No browser could be opened: go to {}", uri);
        }
    }

    /** Returns the page's address. */
    public URI uri() {
        return uri;
    }

    /** Stops the server. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** How to serve. Not thread-safe; a server reads it once, when it starts. */
    public static final class Options {
        private String host = "127.0.0.1";
        private int port;
        private @Nullable String title;
        private boolean openBrowser;
        private boolean tryItOut = true;
        private @Nullable Function<Request, Response> handler;

        /** Creates the defaults. */
        public Options() {}

        /** Sets the address to listen on. The default is the loopback address. */
        public Options host(String host) {
            this.host = requireNonNull(host, "host");
            return this;
        }

        /** Sets the port. The default, 0, takes any free one. */
        public Options port(int port) {
            this.port = port;
            return this;
        }

        /** Sets the page's title. The default is the document's. */
        public Options title(String title) {
            this.title = requireNonNull(title, "title");
            return this;
        }

        /** Opens the page in the system's browser. Off by default. */
        public Options openBrowser(boolean open) {
            this.openBrowser = open;
            return this;
        }

        /** Shows "Try it out", which is the default. */
        public Options tryItOut(boolean enabled) {
            this.tryItOut = enabled;
            return this;
        }

        /**
         * Sends "Try it out" to this server, and has the handler answer all other paths, from many threads at once. Its
         * responses must have bodies of bytes. By default those requests go to the document's servers.
         */
        public Options handler(Function<Request, Response> handler) {
            this.handler = requireNonNull(handler, "handler");
            return this;
        }
    }
}
