package io.openapivalidation.internal.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.http.Response;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.structure.Bundle;
import io.openapivalidation.internal.tree.DocumentFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;

/** The page, its assets from the webjar, and the document in one file. Its links are relative. Thread-safe. */
public final class SwaggerUiSite {
    /** Keeps a document's own markup from running, and the page from loading code or images from elsewhere. */
    private static final String POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src ";

    private final Map<String, Lazy<Response>> files = new HashMap<>();

    /**
     * Throws {@link IllegalStateException} if the webjar is missing.
     *
     * @param local whether "Try it out" goes to the page's own server, whichever servers the document names
     */
    public SwaggerUiSite(DocumentFiles document, String title, boolean tryItOut, boolean local) {
        String webjar = "/META-INF/resources/webjars/swagger-ui/" + webjarVersion() + "/";
        String policy = POLICY + (local ? "'self'" : "*");
        String page = """
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title><link rel="icon" href="data:,"><link rel="stylesheet" href="_ui/swagger-ui.css"></head>
                <body><div id="swagger-ui" data-try-it-out="%s" data-local="%s"></div>
                <script src="_ui/swagger-ui-bundle.js"></script><script src="_ui/start.js"></script></body></html>
                """.formatted(title.replace("&", "&amp;").replace("<", "&lt;"), tryItOut, local);
        add("", "text/html", policy, () -> page.getBytes(UTF_8));
        add(
                "openapi.json",
                "application/json",
                policy,
                () -> Bundle.of(document).toString().getBytes(UTF_8));
        add("_ui/start.js", "text/javascript", policy, () -> resource("start.js"));
        add("_ui/swagger-ui.css", "text/css", policy, () -> resource(webjar + "swagger-ui.css"));
        add("_ui/swagger-ui-bundle.js", "text/javascript", policy, () -> resource(webjar + "swagger-ui-bundle.js"));
    }

    /** Returns the file at a path below the page's own, which is the empty one. Its body is bytes. */
    public Optional<Response> get(String path) {
        return Optional.ofNullable(files.get(path)).map(Lazy::get);
    }

    private void add(String path, String type, String policy, Supplier<byte[]> content) {
        files.put(
                path,
                new Lazy<>(() -> Response.builder(200)
                        .header("Content-Type", type + ";charset=UTF-8")
                        .header("Content-Security-Policy", policy)
                        .header("X-Content-Type-Options", "nosniff")
                        .body(content.get())
                        .build()));
    }

    private static String webjarVersion() {
        try (InputStream in =
                SwaggerUiSite.class.getResourceAsStream("/META-INF/maven/org.webjars/swagger-ui/pom.properties")) {
            if (in == null) {
                throw new IllegalStateException(
                        "Swagger UI is not on the classpath: add the dependency org.webjars:swagger-ui.");
            }
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = requireNonNull(SwaggerUiSite.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
