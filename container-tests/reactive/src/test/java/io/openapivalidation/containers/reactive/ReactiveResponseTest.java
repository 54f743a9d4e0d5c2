package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.reactive.app.NettyServer.ENFORCING;
import static io.openapivalidation.containers.reactive.app.NettyServer.LOG_ONLY;
import static io.openapivalidation.containers.reactive.app.NettyServer.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.ReplyController;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.report.UncheckedReason;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.client.ReactorNettyWebSocketClient;
import reactor.core.publisher.Mono;

@ExtendWith(Watchdogs.class)
class ReactiveResponseTest {
    @ParameterizedTest
    @ValueSource(strings = {"mono", "single", "bytewise", "gzip", "file", "advised", "array"})
    void aBodyIsCheckedHoweverItIsWritten(String way) throws IOException {
        ReplyController.GATE.get().tryEmitEmpty();
        Call good = Call.get("/replies/" + way);
        assertThat(ENFORCING.send(good).assertStatus(200).bytes())
                .isEqualTo(UNCHECKED.send(good).bytes());

        Call bad = Call.get("/replies/" + way + "?name=" + BAD_NAME);
        Reply replaced = ENFORCING.send(bad).assertRefused(500, "was carried out");
        assertThat(replaced.headers())
                .containsKeys("x-early", "x-late")
                .doesNotContainKeys("etag", "content-encoding", "x-internal");
        assertThat(LOG_ONLY.resultOf(bad).responseReport().orElseThrow().isValid())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty", "empty-202", "complete"})
    void aReplyWithNoBodyIsCheckedToo(String way) throws IOException {
        ENFORCING.send(Call.get("/replies/" + way)).assertRefused(500);
        assertThat(LOG_ONLY.resultOf(Call.get("/replies/" + way))
                        .responseReport()
                        .orElseThrow()
                        .isValid())
                .isFalse();
    }

    @Test
    void headAndNoContentAndNotModifiedPass() throws IOException {
        Call head = Call.of("HEAD", "/replies/mono");
        assertThat(ENFORCING.send(head).assertStatus(200).header("Content-Length"))
                .isNotNull()
                .isEqualTo(UNCHECKED.send(head).header("Content-Length"));
        ENFORCING.send(Call.get("/replies/empty-204")).assertStatus(204);
        ENFORCING
                .send(Call.get("/replies/mono").header("If-None-Match", "\"1\""))
                .assertStatus(304);
    }

    @Test
    void theStatusThatAnErrorHandlerSendsIsCheckedAndCounted() throws IOException {
        for (NettyServer server : List.of(ENFORCING, LOG_ONLY)) {
            assertThat(server.resultOf(Call.get("/replies/missing"))
                            .responseReport()
                            .orElseThrow()
                            .isValid())
                    .isTrue();
            ExchangeResult gone = server.resultOf(Call.get("/replies/gone"));
            assertThat(gone.status()).isEqualTo(410);
            assertThat(gone.responseReport().orElseThrow().isValid()).isFalse();
            ExchangeResult failed = server.resultOf(Call.get("/replies/failing"));
            assertThat(failed.status()).isEqualTo(500);
            assertThat(failed.unchecked()).containsExactly(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    @Test
    void headersThatAreSetAtTheCommitCount() throws IOException {
        Reply reply = ENFORCING.send(Call.get("/session")).assertOk(Bodies.pet("Rex"));
        assertThat(reply.headers().get("set-cookie")).hasSize(1);
        assertThat(reply.header("X-Late")).isEqualTo("yes");
        assertThat(reply.header("Content-Type")).isEqualTo(Call.JSON);
        assertThat(ENFORCING
                        .send(Call.get("/session?name=" + BAD_NAME))
                        .assertRefused(500)
                        .header("X-Late"))
                .isEqualTo("yes");
        assertThat(LOG_ONLY.resultOf(Call.get("/session"))
                        .responseReport()
                        .orElseThrow()
                        .violations())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ENFORCING,/replies/events",
        "ENFORCING,/replies/lines",
        "LOG_ONLY,/replies/events",
        "LOG_ONLY,/replies/array",
        "GATEWAY,/stripped/replies/events",
        "GATEWAY,/stripped/replies/lines",
        "GATEWAY,/logged/replies/array"
    })
    void theFirstEventArrivesBeforeTheSecondIsWritten(NettyServer server, String path) throws IOException {
        ExchangeResult result = server.resultOf(connection -> {
            connection.writeHead(Call.get(path + "?name=First"));
            Reply head = connection.readHead().assertStatus(200);
            connection.readChunksUntil("First");
            ReplyController.GATE.get().tryEmitEmpty();
            assertThat(connection.readRest(head).text()).contains("Second");
        });
        assertThat(result.unchecked()).isEqualTo(path.endsWith("array") ? Set.of() : Set.of(UncheckedReason.STREAMED));
    }

    @Test
    void aStreamIsJudgedByItsHead() throws IOException {
        ENFORCING.send(Call.get("/replies/wrong-events")).assertRefused(500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chunks", "single"})
    void aReplyPastTheLimitPassesWholeAndIsCounted(String way) throws IOException {
        int size = NettyServer.MAX_BODY + 50_000;
        Call call = Call.get("/replies/" + way + "?size=" + size);
        for (NettyServer server : List.of(ENFORCING, LOG_ONLY)) {
            server.send(call).assertOk(Bodies.petOfSize(size));
            assertThat(server.resultOf(call).unchecked()).containsExactly(UncheckedReason.OVER_LIMIT);
        }
    }

    @Test
    void aBinaryFileIsStillSentWithoutACopy() throws IOException {
        ENFORCING.send(Call.get("/replies/file-binary")).assertOk(GOOD);
    }

    @Test
    void aBodyThatBreaksOffIsNotJudged() throws IOException {
        assertThat(ENFORCING.send(Call.get("/replies/dying")).assertStatus(500).headers())
                .doesNotContainKeys("content-language", "x-internal");
        ExchangeResult cut =
                LOG_ONLY.resultOf(connection -> assertThatThrownBy(() -> connection.send(Call.get("/replies/dying")))
                        .isInstanceOf(EOFException.class));
        assertThat(cut.responseReport().orElseThrow().violations()).isEmpty();
        assertThat(cut.unchecked()).containsExactly(UncheckedReason.BODY_UNAVAILABLE);
    }

    @ParameterizedTest
    @CsvSource({"ENFORCING,/socket", "LOG_ONLY,/socket", "GATEWAY,/stripped/socket"})
    void aWebSocketWorks(NettyServer server, String path) throws IOException {
        List<String> echoed = new CopyOnWriteArrayList<>();
        ExchangeResult result = server.resultOf(unused -> new ReactorNettyWebSocketClient()
                .execute(
                        URI.create("ws://127.0.0.1:" + server.port() + path),
                        session -> session.send(Mono.just(session.textMessage("Woof")))
                                .thenMany(session.receive().take(1).map(WebSocketMessage::getPayloadAsText))
                                .doOnNext(echoed::add)
                                .then())
                .block(Duration.ofSeconds(30)));
        assertThat(echoed).containsExactly("Woof");
        assertThat(result.unchecked()).containsExactly(UncheckedReason.STREAMED);
    }

    @Test
    void askingForAnUpgradeDoesNotSpareABodyItsCheck() throws IOException {
        ENFORCING
                .send(Call.get("/replies/mono?name=" + BAD_NAME).header("Upgrade", "websocket"))
                .assertRefused(500);
    }
}
