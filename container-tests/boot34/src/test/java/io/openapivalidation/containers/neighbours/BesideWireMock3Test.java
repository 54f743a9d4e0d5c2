package io.openapivalidation.containers.neighbours;

import static com.github.tomakehurst.wiremock.client.WireMock.matchingJsonSchema;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** WireMock 3 matches JSON Schema with networknt 1, which has the same packages as the line that we use. */
class BesideWireMock3Test {

    @Test
    void theStarterEnforces() {
        ENFORCING.send(Call.post("/api/pets").json(GOOD)).assertOk(GOOD);
        ENFORCING.assertRefuses(Call.post("/api/pets").json(BAD), 400, "/request/body/name");
    }

    @Test
    void wireMockMatchesByJsonSchema() throws IOException {
        WireMockServer server =
                new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
        server.start();
        try (Connection connection = new Connection(server.port())) {
            server.stubFor(post("/pets")
                    .withRequestBody(matchingJsonSchema("{\"required\": [\"name\"]}"))
                    .willReturn(ok()));

            assertThat(connection.send(Call.post("/pets").json(GOOD)).status()).isEqualTo(200);
            assertThat(connection.send(Call.post("/pets").json("{}")).status()).isEqualTo(404);
        } finally {
            server.stop();
        }
    }
}
