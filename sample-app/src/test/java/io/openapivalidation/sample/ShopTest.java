package io.openapivalidation.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Runs the shop on a real port. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "spring.main.banner-mode=off")
abstract class ShopTest {
    static final String ORDER = "{\"bookId\":1,\"quantity\":2,\"email\":\"reader@example.com\"}";
    static final String BAD_ORDER = "{\"bookId\":1,\"quantity\":11,\"email\":\"reader\"}";

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @LocalServerPort
    private int port;

    HttpResponse<String> get(String path, String... headers) throws Exception {
        return send("GET", path, "", headers);
    }

    HttpResponse<String> send(String method, String path, String json, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .header("Content-Type", "application/json");
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void theStaffKeyIsCheckedInEveryProfile() throws Exception {
        assertThat(send("DELETE", "/api/books/99", "").statusCode()).isEqualTo(401);
        assertThat(send("DELETE", "/api/books/99", "", "X-Staff-Key", "guess").statusCode())
                .isEqualTo(401);
        assertThat(send("DELETE", "/api/books/99", "", "X-Staff-Key", "let-me-in")
                        .statusCode())
                .isEqualTo(204);
    }
}
