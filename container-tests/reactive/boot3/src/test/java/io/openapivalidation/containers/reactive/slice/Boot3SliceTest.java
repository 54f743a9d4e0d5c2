package io.openapivalidation.containers.reactive.slice;

import io.openapivalidation.containers.reactive.app.KennelController;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.reactive.function.BodyInserters;

/** The annotation's package differs between the lines of Boot. */
@WebFluxTest(properties = "openapi.validation.spec=classpath:kennel.yaml")
class Boot3SliceTest {
    @SpringBootConfiguration
    @Import(KennelController.class)
    static class Slice {}

    @Test
    void theFilterIsPartOfTheSlice(@Autowired WebTestClient client) {
        client.get().uri("/pets?limit=999").exchange().expectStatus().isBadRequest();
        client.post()
                .uri("/forms")
                .body(BodyInserters.fromMultipartData("name", "Rex"))
                .exchange()
                .expectStatus()
                .isOk();
    }
}
