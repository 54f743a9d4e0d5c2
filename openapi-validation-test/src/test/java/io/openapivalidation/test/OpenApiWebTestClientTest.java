package io.openapivalidation.test;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.OpenApiValidator;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;

class OpenApiWebTestClientTest {
    private final OpenApiContract contract = OpenApiContract.of(
            OpenApiValidator.builder().document("classpath:pets.yaml").build());
    private final WebTestClient.Builder builder = WebTestClient.bindToRouterFunction(RouterFunctions.route()
                    .GET(
                            "/pets",
                            request -> ServerResponse.ok()
                                    .contentType(MediaType.APPLICATION_JSON)
                                    .bodyValue(request.queryParam("limit").isPresent() ? "[\"Rex\"]" : "[7]"))
                    .POST(
                            "/pets",
                            request -> request.bodyToMono(String.class)
                                    .then(ServerResponse.noContent().build()))
                    .build())
            .configureClient();

    private void post(String json) {
        builder.entityExchangeResultConsumer(OpenApiWebTestClient.conformsTo(contract))
                .build()
                .post()
                .uri("/pets")
                .header("Authorization", "Bearer t")
                .contentType(MediaType.APPLICATION_JSON)
                .bodyValue(json)
                .exchange()
                .expectBody()
                .isEmpty();
    }

    private WebTestClient.BodyContentSpec get(String uri) {
        return builder.build().get().uri(uri).exchange().expectBody();
    }

    @Test
    void aClientChecksTheRequestsThatItSends() {
        post("{\"age\":3}");

        assertThatThrownBy(() -> post("{}"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("/request/body/age");
    }

    @Test
    void oneExchangeIsCheckedWholeOrByItsResponse() {
        get("/pets?limit=5").consumeWith(OpenApiWebTestClient.conformsTo(contract));
        get("/pets?limit=6").consumeWith(OpenApiWebTestClient.responseConformsTo(contract));

        assertThatThrownBy(() -> get("/pets?limit=6").consumeWith(OpenApiWebTestClient.conformsTo(contract)))
                .hasMessageContaining("/request/query/limit");
        assertThatThrownBy(() -> get("/pets").consumeWith(OpenApiWebTestClient.responseConformsTo(contract)))
                .hasMessageContaining("body[0] must be a string");
    }
}
