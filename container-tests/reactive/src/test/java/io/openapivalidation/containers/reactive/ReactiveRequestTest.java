package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.reactive.app.NettyServer.ENFORCING;
import static io.openapivalidation.containers.reactive.app.NettyServer.LOG_ONLY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.reactive.app.KennelApp;
import io.openapivalidation.containers.reactive.app.KennelController;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.ReplyController;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.netty.http.HttpProtocol;
import reactor.netty.http.client.HttpClient;

@ExtendWith(Watchdogs.class)
class ReactiveRequestTest {
    @ParameterizedTest
    @ValueSource(strings = {"/pets", "/routed"})
    void aControllerOrARouterFunctionGetsOnlyValidBodies(String path) throws IOException {
        ENFORCING.send(Call.post(path).json(GOOD)).assertOk(GOOD);
        ENFORCING.send(Call.post(path).json(GOOD).chunked()).assertOk(GOOD);
        ENFORCING.send(Call.post(path).json(BAD)).assertRefused(400, "/request/body/name");
        ENFORCING.send(Call.post(path).gzippedJson(Bodies.gzip(BAD))).assertRefused(400, "/request/body/name");
    }

    @Test
    void aBodyInOneByteChunksIsPutTogether() throws IOException {
        ENFORCING.resultOf(connection -> {
            connection.writeHead(
                    Call.post("/pets").header("Content-Type", Call.JSON).header("Transfer-Encoding", "chunked"));
            for (byte each : GOOD.getBytes(UTF_8)) {
                connection.writeChunk(new byte[] {each});
            }
            connection.writeChunk(new byte[0]);
            connection.read().assertOk(GOOD);
        });
    }

    @Test
    void anEmptyBodyIsCheckedWhateverItsFraming() throws IOException {
        ENFORCING.send(Call.post("/pets").json("")).assertRefused(400, "required");
        ENFORCING.resultOf(connection -> {
            connection.writeHead(
                    Call.post("/files").header("Content-Type", Call.BINARY).header("Transfer-Encoding", "chunked"));
            connection.writeChunk(new byte[0]);
            connection.read().assertRefused(400, "required");
        });
    }

    @Test
    void aBodyPastTheLimitIsRefusedOrInLogOnlyModePassesWhole() throws IOException {
        Call large = Call.post("/forms/raw").form("name=" + "x".repeat(NettyServer.MAX_BODY));
        ENFORCING.send(large).assertRefused(413);
        ENFORCING.send(large.chunked()).assertRefused(413);
        LOG_ONLY.send(large.chunked()).assertOk(KennelController.checksum(large.bytes()));
        assertThat(LOG_ONLY.resultOf(large.chunked()).unchecked()).containsExactly(UncheckedReason.OVER_LIMIT);
    }

    /** Connections are dealt to the event loops in turn, so one of these shares the large body's. */
    @Test
    void theCheckOfALargeBodyStallsNoOtherConnection() throws IOException {
        Call large = Call.post("/ignoring").json("{\"name\":\"Rex\",\"chip\":\"" + "x".repeat(20_000) + "\"}");
        ENFORCING.send(Call.post("/ignoring").json(GOOD)).assertStatus(403);
        int checks = KennelApp.SLOW_CHECKS.get();
        try (Connection slow = ENFORCING.connect()) {
            slow.writeHead(large.header("Content-Length", large.bytes().length));
            slow.write(large.bytes());
            Watchdogs.until(() -> KennelApp.SLOW_CHECKS.get() > checks);
            for (int i = 0; i < 4 + Runtime.getRuntime().availableProcessors(); i++) {
                ENFORCING.send(Call.post("/pets").json(GOOD)).assertOk(GOOD);
            }
            int ended = ENFORCING.outcomes().count();
            ReplyController.GATE.get().tryEmitEmpty();
            slow.read().assertStatus(403);
            Watchdogs.until(() -> ENFORCING.outcomes().count() > ended);
        }
    }

    @Test
    void http2NeedsNoHeaderToAnnounceABody() throws IOException {
        WebClient client = WebClient.builder()
                .baseUrl("http://127.0.0.1:" + NettyServer.ALTERING.port() + "/kennel")
                .clientConnector(new ReactorClientHttpConnector(
                        HttpClient.newConnection().protocol(HttpProtocol.H2C)))
                .build();
        for (String pet : List.of(GOOD, BAD)) {
            NettyServer.ALTERING.resultOf(unused -> assertThat(client.post()
                            .uri("/pets")
                            .contentType(MediaType.APPLICATION_JSON)
                            .body(Flux.just(pet), String.class)
                            .exchangeToMono(response -> response.bodyToMono(String.class))
                            .block(Duration.ofSeconds(30)))
                    .contains(pet.equals(GOOD) ? GOOD : "maxLength"));
        }
    }

    @Test
    void aBinaryBodyGoesOnFromItsFirstChunk() throws IOException {
        byte[] bytes = new byte[1_000_000];
        new Random(1).nextBytes(bytes);
        ENFORCING
                .send(Call.post("/files").body(Call.BINARY, bytes).chunked())
                .assertOk(KennelController.checksum(bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-Nothing", "X-Csrf"})
    void aFormOrAnUploadIsCheckedAndBoundEvenIfAnEarlierFilterHasParsedIt(String header) throws IOException {
        Call call = Call.post("/forms").header(header, "yes");
        ENFORCING.send(call.form("name=Zo%C3%AB&quantity=2")).assertOk("name=Zoë quantity=2 limit=null");
        ENFORCING.send(call.form("name=Rex&quantity=101")).assertRefused(400, "quantity");
        ENFORCING.send(call.form("name=Rex&quantity=101").chunked()).assertRefused(400, "quantity");
        for (int size : List.of(10, 270_000)) {
            ENFORCING
                    .send(call.photo("Rex", size))
                    .assertOk("name=Rex quantity=null limit=null photo="
                            + KennelController.checksum("x".repeat(size).getBytes(UTF_8)));
            ENFORCING.send(call.photo(BAD_NAME, size)).assertRefused(400, "/request/body/name");
        }
    }

    @Test
    void aStreamingHandlerGetsAnUploadByteForByte() throws IOException {
        for (int size : List.of(0, 10, 1_000_000)) {
            Call upload = Call.post("/forms/raw").photo("Rex", size);
            ENFORCING.send(upload.chunked()).assertOk(KennelController.checksum(upload.bytes()));
        }
    }

    @Test
    void noTemporaryFileOutlivesAnUpload(@org.junit.jupiter.api.io.TempDir Path folder) throws IOException {
        try (var context = NettyServer.start(
                        List.of("spring.webflux.multipart.file-storage-directory=" + folder),
                        List.of(KennelApp.class));
                var connection = new Connection(
                        context.getEnvironment().getRequiredProperty("local.server.port", Integer.class))) {
            connection.send(Call.post("/forms").photo("Rex", 600_000)).assertStatus(200);
            Watchdogs.until(() -> folder.toFile().list().length == 0);

            Files.delete(folder);
            Files.createFile(folder);
            connection.send(Call.post("/forms").photo("Rex", 600_000)).assertRefused(500, "could not store the upload");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cut\r\nContent-Disposition: form-data; name=name\r\n\r\nRex",
                "--cut\r\nno colon\r\n\r\nRex\r\n--cut--",
                "--cut\r\n\r\nRex\r\n--cut--",
                "--cut\r\nContent-Disposition: form-data; name=name\r\nContent-Disposition: form-data; name=other\r\n\r\nRex\r\n--cut--",
                "--cut\r\nContent-Disposition: form-data; name=name\r\n\r\nRex\r\n--cutX: y\r\nContent-Disposition: form-data; name=quantity\r\n\r\n999\r\n--cut--"
            })
    void anUploadThatSpringMightSplitInAnotherWayIsRefused(String body) throws IOException {
        ENFORCING.send(Call.post("/forms").body(Call.MULTIPART, body)).assertRefused(400, "well-formed multipart");
    }

    @Test
    void theApplicationsOwnLimitsStillHold() throws IOException {
        NettyServer.ALTERING
                .send(Call.post("/kennel/forms/raw").photo("Rex", 1_100_000))
                .assertRefused(413);
        String part = "--cut\r\nContent-Disposition: form-data; name=%s\r\n\r\nRex\r\n";
        String three = part.formatted("name") + part.formatted("a") + part.formatted("b");
        Call upload = Call.post("/kennel/forms/raw");
        NettyServer.ALTERING
                .send(upload.body(Call.MULTIPART, three + "--cut--"))
                .assertStatus(200);
        NettyServer.ALTERING
                .send(upload.body(Call.MULTIPART, three + part.formatted("c") + "--cut--"))
                .assertRefused(413);
    }

    @Test
    void anApplicationThatWasGivenAThreadThatMayBlockKeepsOne() throws IOException {
        for (NettyServer server : List.of(NettyServer.UNCHECKED, LOG_ONLY, ENFORCING)) {
            for (Call call : List.of(
                    Call.get("/pets"),
                    Call.post("/pets").json(GOOD),
                    Call.post("/forms").photo("Rex", 10))) {
                assertThat(server.send(call.header("X-Offload", "yes")).header("X-May-Block"))
                        .as("%s %s", server, call)
                        .isEqualTo("true");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Type", "Content-Encoding", "Transfer-Encoding", "Upgrade"})
    void aFirewallRefusesNoRequestForAHeaderThatOnlyTheFilterReads(String header) throws IOException {
        for (NettyServer server : List.of(NettyServer.UNCHECKED, LOG_ONLY, ENFORCING)) {
            server.send(Call.get("/pets/1").header("X-Reject", header)).assertOk("id=1");
        }
    }

    @Test
    void logOnlyFindsTheFaultInWhicheverWayTheBodyIsRead() throws IOException {
        for (Call call : List.of(
                Call.post("/pets").json(BAD),
                Call.post("/routed").json(BAD).chunked(),
                Call.post("/forms").form("name=" + BAD_NAME),
                Call.post("/forms").form("name=" + BAD_NAME).header("X-Csrf", "yes"),
                Call.post("/forms").photo(BAD_NAME, 10),
                Call.post("/forms/raw").photo(BAD_NAME, 10))) {
            ExchangeResult result = LOG_ONLY.resultOf(call);
            assertThat(result.status()).isEqualTo(200);
            assertThat(result.requestReport().orElseThrow().violations())
                    .as("%s", call)
                    .map(Violation::location)
                    .containsExactly("/request/body/name");
        }
    }

    /** The rate limit may leave this line out, but only after others like it. */
    @Test
    void theLogNamesTheControllerOfAnInvalidResponse() throws IOException {
        LOG_ONLY.send(Call.get("/replies/mono?name=" + BAD_NAME)).assertStatus(200);

        assertThat(Watchdogs.log())
                .anyMatch(line -> line.startsWith("io.openapivalidation.webflux")
                        && line.contains("Invalid response for reply (GET /replies/{way}) in ReplyController."));
    }

    @Test
    void logOnlyNeverWaitsForABodyThatTheHandlerDoesNotRead() throws IOException {
        ExchangeResult result = LOG_ONLY.resultOf(connection -> {
            connection.writeHead(
                    Call.post("/ignoring").header("Content-Type", Call.JSON).header("Content-Length", 100));
            connection.read().assertStatus(403);
        });
        assertThat(result.unchecked()).containsExactly(UncheckedReason.BODY_UNAVAILABLE);
        assertThat(LOG_ONLY.resultOf(Call.get("/pets")).unchecked()).isEmpty();
    }

    @Test
    void aRefusalHasTheCorsHeadersOfItsController() throws IOException {
        Call call = Call.post("/pets").header("Origin", "https://app.example");
        for (Call refused : List.of(call.json(BAD), call.body("text/csv", "x"))) {
            assertThat(ENFORCING.send(refused).header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://app.example");
        }
        assertThat(ENFORCING
                        .send(Call.post("/pets")
                                .header("Origin", "https://other.example")
                                .json(BAD))
                        .assertRefused(400)
                        .header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void filesAndActuatorAreNoPartOfTheApi() throws IOException {
        ENFORCING.send(Call.get("/hello.txt")).assertOk("Welcome\n");
        ENFORCING.send(Call.get("/actuator/health")).assertStatus(200);
        ENFORCING.send(Call.get("/nowhere")).assertRefused(404, "INVALID_ROUTE");
        assertThat(ENFORCING.send(Call.of("DELETE", "/pets")).assertRefused(405).header("Allow"))
                .contains("POST");
    }

    @Test
    void theAnnotationTheMatchedOperationTheReportAndTheMetricsWork() throws IOException {
        ENFORCING.send(Call.post("/lenient").json(BAD)).assertOk(BAD);
        ENFORCING.send(Call.get("/pets/1").header("X-Operation", "yes")).assertOk("id=1 getPet");
        ENFORCING.send(Call.get("/pets/101")).assertRefused(400);
        assertThat(ENFORCING.send(Call.get("/actuator/contract")).text()).contains("lenient", "maxLength");
        ENFORCING
                .send(Call.get("/actuator/metrics/openapi.validation.violations?tag=operation:getPet"))
                .assertStatus(200);
        ENFORCING
                .send(Call.get("/actuator/metrics/http.server.requests?tag=uri:/pets/%7Bid%7D&tag=status:400"))
                .assertStatus(200);
    }
}
