package io.openapivalidation.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenApiRestAssuredFilterTest {
    private final OpenApiContract contract = OpenApiContract.of("classpath:pets.yaml");
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/pets", exchange -> {
            exchange.getRequestBody().readAllBytes();
            if (exchange.getRequestMethod().equals("POST")) {
                exchange.sendResponseHeaders(204, -1);
            } else {
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write((exchange.getRequestURI().getQuery() == null ? "[7]" : "[\"Rex\"]").getBytes(UTF_8));
            }
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private RequestSpecification given() {
        return RestAssured.given()
                .port(server.getAddress().getPort())
                .auth()
                .oauth2("t")
                .filter(OpenApiRestAssuredFilter.conformsTo(contract));
    }

    @Test
    void goodExchangesPassAndStayReadable() {
        assertThat(given().param("limit", 5).get("/pets").asString()).isEqualTo("[\"Rex\"]");
        assertThat(given().contentType("application/json")
                        .body("{\"age\":3}")
                        .post("/pets")
                        .statusCode())
                .isEqualTo(204);
        assertThat(given().formParam("age", 3).post("/pets").statusCode()).isEqualTo(204);
        assertThat(given().multiPart("age", "3")
                        .multiPart("photo", "a.png", new byte[5])
                        .post("/pets")
                        .statusCode())
                .isEqualTo(204);
    }

    @Test
    void badRequestsAndResponsesFail() {
        assertThatThrownBy(() -> given().get("/pets")).hasMessageContaining("body[0] must be a string");
        assertThatThrownBy(() -> given().queryParam("limit", 6).get("/pets")).hasMessageContaining("at most 5");
        assertThatThrownBy(() -> given().param("age", "old").post("/pets"))
                .hasMessageContaining("age must be an integer");
        assertThatThrownBy(() -> given().multiPart("age", "old").post("/pets"))
                .hasMessageContaining("age must be an integer");
    }

    @Test
    void aBadRequestMayBeSentOnPurpose() {
        RequestSpecification lenient =
                given().noFilters().filter(OpenApiRestAssuredFilter.responseConformsTo(contract));
        assertThat(lenient.queryParam("limit", 6).get("/pets").statusCode()).isEqualTo(200);
    }
}
