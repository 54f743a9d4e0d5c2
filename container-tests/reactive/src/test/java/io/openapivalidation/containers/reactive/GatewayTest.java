package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.reactive.app.NettyServer.GATEWAY;
import static io.openapivalidation.containers.reactive.app.NettyServer.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.reactive.app.GatewayApp;
import io.openapivalidation.containers.reactive.app.KennelController;
import io.openapivalidation.containers.reactive.app.ReplyController;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import io.openapivalidation.enforcement.ExchangeResult;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Watchdogs.class)
class GatewayTest {
    @ParameterizedTest
    @ValueSource(strings = {"/stripped", "/rewritten/v1"})
    void theDocumentDescribesThePublicPath(String base) throws IOException {
        GATEWAY.send(Call.post(base + "/pets").json(GOOD)).assertOk(GOOD);
        GATEWAY.send(Call.post(base + "/pets").json(BAD)).assertRefused(400, "/request/body/name");
        GATEWAY.send(Call.get(base + "/replies/mono?name=" + BAD_NAME)).assertRefused(500, "was carried out");
        GATEWAY.send(Call.get(base + "/hello.txt")).assertRefused(404);
    }

    @Test
    void aRouteWithNoDocumentPassesAndALogOnlyOneIsReported() throws IOException {
        GATEWAY.send(Call.post("/undocumented/pets").json(BAD)).assertOk(BAD);
        ExchangeResult logged = GATEWAY.resultOf(Call.post("/logged/pets").json(BAD));
        assertThat(logged.status()).isEqualTo(200);
        assertThat(logged.requestReport().orElseThrow().isValid()).isFalse();
        assertThat(logged.responseReport().orElseThrow().isValid()).isFalse();
    }

    @Test
    void aGatewayIsNotWarnedThatItHasNoControllers() {
        assertThat(GATEWAY.startupLog())
                .anyMatch(line -> line.startsWith("io.openapivalidation.spring"))
                .noneMatch(line -> line.contains("matches any controller"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/stripped//pets",
                "/stripped/pets/",
                "/stripped;a=b/pets",
                "/%73tripped/pets",
                "//stripped/pets",
                "/stripped/./pets",
                "/undocumented/../stripped/pets"
            })
    void noSpellingOfThePublicPathGetsPast(String path) throws IOException {
        KennelController.SEEN.clear();
        assertThat(GATEWAY.send(Call.post(path).json(BAD)).status()).isIn(400, 404);
        assertThat(KennelController.SEEN).isEmpty();
    }

    @Test
    void aRetrySendsTheBodyAgainAndIsCountedOnce() throws IOException {
        for (Call call : List.of(
                Call.post("/retried/forms/raw").form("name=Rex&x=" + "x".repeat(100_000)),
                Call.post("/retried/forms/raw").photo("Rex", 400_000))) {
            int attempts = GatewayApp.ATTEMPTS.get();
            ExchangeResult result = GATEWAY.resultOf(
                    connection -> connection.send(call).assertOk(KennelController.checksum(call.bytes())));
            assertThat(result.status()).isEqualTo(200);
            assertThat(GatewayApp.ATTEMPTS).hasValue(attempts + 3);
        }
    }

    @Test
    void aCompressedReplyIsCheckedAndForwardedAsItCame() throws IOException {
        assertThat(GATEWAY.send(Call.get("/stripped/replies/gzip"))
                        .assertStatus(200)
                        .bytes())
                .isEqualTo(UNCHECKED.send(Call.get("/replies/gzip")).bytes());
        assertThat(GATEWAY.send(Call.get("/stripped/replies/gzip?name=" + BAD_NAME))
                        .assertRefused(500)
                        .header("Content-Encoding"))
                .isNull();
    }

    @Test
    void theReplyOfAForwardIsCheckedLikeTheServices() throws IOException {
        GATEWAY.send(Call.get("/stripped/planned").header("X-Name", "Rex")).assertOk(Bodies.pet("Rex"));
        GATEWAY.send(Call.get("/stripped/planned").header("X-Name", BAD_NAME)).assertRefused(500);
    }

    @Test
    void repliesWithNoBodyPass() throws IOException {
        GATEWAY.send(Call.get("/stripped/replies/empty-204")).assertStatus(204);
        GATEWAY.send(Call.get("/stripped/replies/mono").header("If-None-Match", "\"1\""))
                .assertStatus(304);
        assertThat(GATEWAY.send(Call.of("HEAD", "/stripped/replies/mono"))
                        .assertStatus(200)
                        .header("Content-Length"))
                .isEqualTo(UNCHECKED.send(Call.of("HEAD", "/replies/mono")).header("Content-Length"));
    }

    @Test
    void aBackendThatDiesInMidReplyGivesAWholeError() throws IOException {
        Reply reply = GATEWAY.send(Call.get("/stripped/replies/dying"));
        assertThat(reply.status()).isBetween(500, 504);
        assertThat(reply.text()).startsWith("{").endsWith("}");
        assertThat(reply.headers()).doesNotContainKeys("content-language", "x-internal");
        GATEWAY.resultOf(connection -> assertThatThrownBy(() -> connection.send(Call.get("/logged/replies/dying")))
                .isInstanceOf(EOFException.class));
    }

    /** The gateway has four connections. */
    @Test
    void aReplacedStreamGivesItsConnectionBack() throws IOException {
        int cancelled = ReplyController.CANCELLED.get();
        for (int i = 0; i < 6; i++) {
            GATEWAY.send(Call.get("/stripped/replies/wrong-events")).assertRefused(500);
        }
        Watchdogs.until(() -> ReplyController.CANCELLED.get() >= cancelled + 6);
    }

    @Test
    void aRefusalHasTheGatewaysCorsHeaders() throws IOException {
        for (Call call :
                List.of(Call.post("/stripped/routed").json(BAD), Call.get("/stripped/replies/mono?name=" + BAD_NAME))) {
            assertThat(GATEWAY.send(call.header("Origin", "https://app.example"))
                            .header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://app.example");
        }
    }
}
