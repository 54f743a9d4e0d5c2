package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.LOG_ONLY;
import static io.openapivalidation.containers.app.Server.MAX_BODY_SIZE;
import static io.openapivalidation.containers.app.Server.OFF;
import static io.openapivalidation.containers.client.Bodies.gzip;
import static io.openapivalidation.containers.client.Bodies.petOfSize;
import static io.openapivalidation.containers.client.Bodies.petWith;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.report.UncheckedReason;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final Call ECHO = Call.post("/api/raw/echo");

    static Stream<Call> tooLarge() {
        String body = petOfSize(MAX_BODY_SIZE + 1);
        return Stream.of(ECHO.json(body), ECHO.json(body).chunked(), ECHO.gzippedJson(gzip(body)));
    }

    static Stream<Call> tooComplex() {
        return Stream.of(
                ECHO.json(nested(201)),
                ECHO.json("[".repeat(100_000)),
                ECHO.json(petWith("anything", "1".repeat(1001))));
    }

    static Stream<Call> atTheLimit() {
        return Stream.of(
                ECHO.json(petOfSize(MAX_BODY_SIZE)),
                ECHO.json(petOfSize(MAX_BODY_SIZE)).chunked(),
                ECHO.json(nested(200)),
                ECHO.json(petWith("anything", "1".repeat(1000))));
    }

    @ParameterizedTest
    @MethodSource("tooLarge")
    void enforcingRefusesABodyPastTheSizeLimit(Call call) {
        ENFORCING.assertRefuses(call, 413, "BODY_TOO_LARGE");
    }

    @ParameterizedTest
    @MethodSource("tooComplex")
    void enforcingRefusesABodyPastAnotherLimit(Call call) {
        ENFORCING.assertRefuses(call, 400, "\"limit\"");
    }

    @ParameterizedTest
    @MethodSource({"tooLarge", "tooComplex"})
    void logOnlyPassesItWholeAndCountsIt(Call call) {
        assertThat(LOG_ONLY.send(call).assertStatus(200).bytes())
                .isEqualTo(OFF.send(call).bytes());
        LOG_ONLY.assertUnchecked(UncheckedReason.OVER_LIMIT);
    }

    @ParameterizedTest
    @MethodSource("atTheLimit")
    void aBodyAtTheLimitIsChecked(Call call) {
        for (Server server : List.of(LOG_ONLY, ENFORCING)) {
            server.send(call).assertStatus(200);
            server.assertFoundNothing();
        }
    }

    @Test
    void tooManyFieldsAreRefused() {
        ENFORCING.assertRefuses(
                Call.post("/api/raw/form").form("name=Rex" + "&tag=a".repeat(10_000)), 400, "\"limit\"");
    }

    @BothModes
    void aReportStopsAtAHundredViolations(Server server) {
        server.send(ECHO.json(petWith("scores", "[" + "true,".repeat(5000) + "true]")));

        assertThat(server.witness().violations()).hasSize(100);
    }

    @ParameterizedTest
    @EnumSource(names = {"STREAM", "WITH_LENGTH", "WRITER"})
    void aReplyPastTheSizeLimitPassesWholeAndIsCounted(Writing way) {
        for (Server server : List.of(LOG_ONLY, ENFORCING)) {
            server.send(way.call("").header("X-Size", MAX_BODY_SIZE + 1)).assertOk(petOfSize(MAX_BODY_SIZE + 1));
            server.assertUnchecked(UncheckedReason.OVER_LIMIT);
        }
    }

    @Test
    void aReplyThatInflatesPastTheSizeLimitPassesToo() {
        ENFORCING
                .send(Writing.GZIPPED.call("").header("X-Size", MAX_BODY_SIZE + 1))
                .assertStatus(200);
        ENFORCING.assertUnchecked(UncheckedReason.OVER_LIMIT);
    }

    /** A pet that is nested this deep, counting itself. */
    private static String nested(int depth) {
        return petWith("anything", "[".repeat(depth - 1) + "]".repeat(depth - 1));
    }
}
