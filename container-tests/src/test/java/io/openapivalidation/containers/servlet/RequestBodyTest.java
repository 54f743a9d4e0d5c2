package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.LOG_ONLY;
import static io.openapivalidation.containers.app.Server.MAX_BUFFERED;
import static io.openapivalidation.containers.app.Server.OFF;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.gzip;
import static io.openapivalidation.containers.client.Bodies.petOfSize;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Gate;
import io.openapivalidation.containers.app.Reading;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.report.UncheckedReason;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RequestBodyTest {
    private static final Call ECHO = Call.post("/api/raw/echo");

    @ParameterizedTest
    @EnumSource
    void theApplicationReadsWhatItWouldWithoutTheFilter(Reading way) {
        for (Call call : List.of(
                ECHO.way(way).json(GOOD), ECHO.way(way).json(petOfSize(100_000)).chunked())) {
            String expected = OFF.send(call).assertStatus(200).text();
            assertThat(expected).startsWith("{\"name\"").endsWith("}");

            for (Server server : List.of(LOG_ONLY, ENFORCING)) {
                server.send(call).assertOk(expected);
                assertThat(server.witness().violations()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBadBodyIsFoundHoweverItIsRead(Reading way) {
        Call call = ECHO.way(way).json(BAD);

        ENFORCING.assertRefuses(call, 400, "/request/body/name");
        LOG_ONLY.send(call).assertOk(BAD);
        assertThat(LOG_ONLY.witness().violations()).containsExactly("/request/body/name");
    }

    @Test
    void aMissingBodyIsFoundWithEitherFraming() {
        ENFORCING.assertRefuses(ECHO.json(""), 400, "/request/body");
        ENFORCING.assertRefuses(ECHO.json("").chunked(), 400, "/request/body");
        ENFORCING.assertRefuses(Call.post("/api/raw/blob").body(Call.BINARY, "").chunked(), 400, "/request/body");
    }

    @BothModes
    void theDeclaredCharsetIsUsedForTheCheck(Server server) {
        byte[] body = GOOD.getBytes(StandardCharsets.UTF_16BE);

        assertThat(server.send(ECHO.body("application/json; charset=UTF-16BE", body))
                        .bytes())
                .isEqualTo(body);
        server.assertFoundNothing();
    }

    @BothModes
    void gzipIsCheckedInflatedAndPassedOnAsTheContainerGaveIt(Server server) {
        Call good = ECHO.gzippedJson(gzip(GOOD));
        assertThat(server.send(good).assertStatus(200).bytes())
                .isEqualTo(OFF.send(good).bytes());
        server.assertFoundNothing();

        server.send(ECHO.gzippedJson(gzip(BAD)));
        assertThat(server.witness().violations()).containsExactly("/request/body/name");
    }

    @BothModes
    void aBodyWithNoDecoderIsCounted(Server server) {
        server.send(ECHO.body("application/xml", "<pet/>")).assertOk("<pet/>");
        server.assertUnchecked(UncheckedReason.NO_DECODER);
    }

    @BothModes
    void aBinaryBodyReachesTheHandlerWhileItIsStillBeingSent(Server server) {
        server.converse(connection -> {
                    connection.writeHead(Call.post("/api/raw/blob")
                            .header("Content-Type", Call.BINARY)
                            .header("Transfer-Encoding", "chunked"));
                    connection.writeChunk(new byte[10]);
                    Gate.HANDLER_HAS_READ.pass();
                    connection.writeChunk(new byte[2 * MAX_BUFFERED]);
                    connection.writeChunk(new byte[0]);
                    return connection.read();
                })
                .assertOk(10 + 2 * MAX_BUFFERED + " bytes");
        server.assertFoundNothing();
    }

    @BothModes
    void aClientThatExpectsContinueGetsIt(Server server) {
        server.converse(connection -> {
                    connection.writeHead(expectingContinue(ECHO, 100));
                    connection.readHead().assertStatus(100);
                    connection.write(petOfSize(100).getBytes(UTF_8));
                    return connection.read();
                })
                .assertOk(petOfSize(100));
        server.assertFoundNothing();
    }

    @ParameterizedTest
    @CsvSource({"/api/raw/echo, 2000000000, 413", "/api/raw/unknown, 100, 404"})
    void anEarlyRefusalNeedsNoByteOfTheBody(String path, int length, int status) {
        ENFORCING
                .converse(connection -> {
                    connection.writeHead(expectingContinue(Call.post(path), length));
                    Reply first = connection.read();
                    return first.status() == 100 ? connection.read() : first;
                })
                .assertRefused(status);
    }

    @Test
    void theConnectionServesAnotherRequestAfterARefusal() {
        ENFORCING
                .converse(connection -> {
                    // Tomcat itself ends the connection after any 400 or 500.
                    connection.send(ECHO.body("text/plain", GOOD)).assertRefused(415);
                    connection.send(Call.post("/api/raw/unknown").json(GOOD)).assertRefused(404);
                    return connection.send(ECHO.json(GOOD));
                })
                .assertOk(GOOD);
    }

    private static Call expectingContinue(Call call, int length) {
        return call.header("Content-Type", Call.JSON)
                .header("Content-Length", length)
                .header("Expect", "100-continue");
    }
}
