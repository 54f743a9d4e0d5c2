package io.openapivalidation.containers.endurance;

import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.PHOTO_END;
import static io.openapivalidation.containers.client.Bodies.gzip;
import static io.openapivalidation.containers.client.Bodies.petWith;
import static io.openapivalidation.containers.client.Bodies.photoStart;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.servlet.BothModes;
import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.report.UncheckedReason;
import java.io.OutputStream;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Run by the profile {@code heap}: the default limits, and 128 MB for the servers and the client together. */
@Tag("heap")
class SmallHeapTest {
    private static final int MEGABYTE = 1 << 20;
    private static final long GIGABYTE = 1L << 30;
    private static final Call ECHO = Call.post("/api/raw/echo");

    @BeforeEach
    void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128L * MEGABYTE);
    }

    @BothModes
    void aGigabyteGoesUp(Server server) {
        upload(server, "/api/raw/blob", Call.BINARY, "", "").assertOk(GIGABYTE + " bytes");
        server.assertFoundNothing();
    }

    @BothModes
    void aGigabyteGoesUpAsAPart(Server server) {
        upload(server, "/api/raw/parts", Call.MULTIPART, photoStart("Rex"), PHOTO_END)
                .assertOk("2 parts, Rex, " + GIGABYTE + " bytes");
        server.assertFoundNothing();
    }

    @BothModes
    void aGigabyteComesDown(Server server) {
        download(server, Call.BINARY);
        server.assertFoundNothing();
    }

    @BothModes
    void aGigabyteOfJsonGoesUp(Server server) {
        Reply reply = upload(server, "/api/raw/blob", Call.JSON, "", "");

        if (server == Server.ENFORCING) {
            reply.assertRefused(413);
        } else {
            reply.assertOk(GIGABYTE + " bytes");
            server.assertUnchecked(UncheckedReason.OVER_LIMIT);
        }
    }

    @BothModes
    void aGigabyteOfJsonComesDown(Server server) {
        download(server, Call.JSON);
        server.assertUnchecked(UncheckedReason.OVER_LIMIT);
    }

    @BothModes
    void aGzipBomb(Server server) {
        assertSurvives(server, ECHO.gzippedJson(gzip(" ".repeat(MEGABYTE), 1024)), 413);
    }

    @BothModes
    void sixtySmallBodiesThatInflateToNineMegabytesEach(Server server) throws Exception {
        assertSurvivesAtOnce(60, server, ECHO.gzippedJson(gzip(Bodies.petOfSize(9 * MEGABYTE))), 200);
    }

    @Test
    void formsOfNothingButSeparators() throws Exception {
        // Chunked, since Jetty 12.1 answers a declared length over its limit by itself, with a 400.
        Call form = Call.post("/api/raw/form").form("name=Rex" + "&".repeat(9 * MEGABYTE));

        assertSurvivesAtOnce(2, Server.ENFORCING, form.chunked(), 413);
    }

    private static void assertSurvivesAtOnce(int count, Server server, Call call, int usual) throws Exception {
        Callable<Integer> client = () -> {
            try (Connection connection = server.connect()) {
                return connection.send(call).status();
            }
        };
        ExecutorService clients = Executors.newFixedThreadPool(count);
        try {
            for (Future<Integer> status : clients.invokeAll(Collections.nCopies(count, client))) {
                assertThat(status.get()).isIn(usual, server.logsOnly() ? usual : 503);
            }
        } finally {
            clients.shutdown();
        }
        server.send(call).assertStatus(usual);
    }

    @BothModes
    void aHundredThousandBrackets(Server server) {
        assertSurvives(server, ECHO.json("[".repeat(100_000) + "]".repeat(100_000)), 400);
    }

    @BothModes
    void aHugeExponent(Server server) {
        assertSurvives(server, ECHO.json(petWith("weight", "1e999999999")), 400);
        assertSurvives(server, ECHO.json(petWith("weight", "1e-999999999")), 400);
    }

    @BothModes
    void aYamlAliasBomb(Server server) {
        var yaml = new StringBuilder("name: Rex\nanything:\n  - &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("  - &a%d [*a%d, *a%d]\n".formatted(i, i - 1, i - 1));
        }
        server.send(ECHO.body("application/yaml", yaml.toString())).assertOk(yaml.toString());
        server.assertUnchecked(UncheckedReason.NO_DECODER);
        assertThat(DocumentReader.builder().build().readText(yaml.toString()).issues())
                .singleElement()
                .asString()
                .contains("aliases");
    }

    @BothModes
    void aBacktrackingPatternOnAMegabyte(Server server) {
        assertSurvives(server, ECHO.json(petWith("motto", '"' + "a".repeat(MEGABYTE) + "!\"")), 400);
        assertSurvives(server, ECHO.json(petWith("code", '"' + "a".repeat(MEGABYTE) + "!\"")), 400);
    }

    private static void assertSurvives(Server server, Call call, int refusal) {
        if (server == Server.ENFORCING) {
            server.assertRefuses(call, refusal);
        } else {
            assertThat(server.send(call).assertStatus(200).bytes()).isEqualTo(call.bytes());
            assertThat(server.witness().violations().size()
                            + server.witness().unchecked().size())
                    .isPositive();
        }
        assertThat(server.witness().unchecked()).doesNotContain(UncheckedReason.INTERNAL_ERROR);
        server.send(ECHO.json(GOOD)).assertOk(GOOD);
    }

    private static Reply upload(Server server, String path, String type, String start, String end) {
        return server.converse(connection -> {
            connection.writeHead(Call.post(path).header("Content-Type", type).header("Transfer-Encoding", "chunked"));
            try {
                connection.writeChunk((start + " ").getBytes(UTF_8));
                byte[] block = " ".repeat(MEGABYTE).getBytes(UTF_8);
                for (int i = 1; i < 1024; i++) {
                    connection.writeChunk(block);
                }
                connection.writeChunk((" ".repeat(MEGABYTE - 1) + end).getBytes(UTF_8));
                connection.writeChunk(new byte[0]);
            } catch (java.net.SocketException refusedEarly) {
                // The reply says so.
            }
            return connection.read();
        });
    }

    private static void download(Server server, String type) {
        server.converse(connection -> {
            connection.writeHead(
                    Call.get("/api/raw/blob").header("Accept", type).header("X-Megabytes", 1024));
            Reply head = connection.readHead().assertStatus(200);
            assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(GIGABYTE));
            connection.copyBody(head, OutputStream.nullOutputStream());
            return head;
        });
    }
}
