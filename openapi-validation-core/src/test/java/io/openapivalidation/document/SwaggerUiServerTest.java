package io.openapivalidation.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Response;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwaggerUiServerTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private static HttpResponse<String> get(SwaggerUiServer server, String path) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(server.uri().resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aDocumentInSeveralFilesIsServedAsOneWithAllThatThePageLoads(@TempDir Path folder) throws Exception {
        OpenApiDocument document = Documents.read(Documents.inSeveralFiles(folder));
        try (SwaggerUiServer server = SwaggerUiServer.start(
                document, new SwaggerUiServer.Options().title("</title><b>").tryItOut(false))) {
            String page = get(server, "/").body();
            assertThat(server.uri()).hasHost("127.0.0.1");
            assertThat(page)
                    .contains("<title>&lt;/title>&lt;b></title>", "data-try-it-out=\"false\"")
                    .doesNotContain("http");
            for (String asset : List.of("_ui/swagger-ui.css", "_ui/swagger-ui-bundle.js", "_ui/start.js")) {
                assertThat(page).contains(asset);
                assertThat(get(server, asset).statusCode()).isEqualTo(200);
            }
            String json = get(server, "/openapi.json").body();
            assertThat(json).contains("listPets", "parent");
            assertThat(DocumentValidator.validate(Documents.readText(json)).errors())
                    .isEmpty();
            assertThat(get(server, "/parts/pet.yaml").statusCode()).isEqualTo(404);
        }
    }

    @Test
    void otherPathsGoToTheHandlerUntilTheServerIsClosed() throws Exception {
        SwaggerUiServer.Options options = new SwaggerUiServer.Options()
                .handler(request -> Response.builder(200).body(request.url()).build());
        SwaggerUiServer server = SwaggerUiServer.start(Documents.of("3.1.0", ""), options);
        try (server) {
            assertThat(get(server, "/pets?a=%20").body()).isEqualTo("/pets?a=%20");
        }
        assertThatThrownBy(() -> get(server, "/")).isInstanceOf(IOException.class);
    }

    @Test
    void aPageOfAnotherSiteCannotReadTheDocumentUnderItsOwnName() throws Exception {
        try (SwaggerUiServer server = SwaggerUiServer.start(Documents.of("3.1.0", ""), new SwaggerUiServer.Options());
                Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
            socket.getOutputStream()
                    .write("GET /openapi.json HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }
}
