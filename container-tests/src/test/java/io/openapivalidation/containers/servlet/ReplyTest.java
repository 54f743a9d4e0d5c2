package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.LOG_ONLY;
import static io.openapivalidation.containers.app.Server.OFF;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.GOOD_NAME;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Gate;
import io.openapivalidation.containers.app.RawServlet;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplyTest {

    /** The ways of writing that leave the filter a whole reply, and time to replace it. */
    static Set<Writing> replaceable() {
        Set<Writing> ways = EnumSet.range(Writing.STREAM, Writing.INCLUDE);
        ways.add(Writing.GZIPPED);
        return ways;
    }

    @ParameterizedTest
    @EnumSource
    void aGoodReplyArrivesAsWithoutTheFilter(Writing way) {
        Reply expected = OFF.send(way.call(GOOD_NAME));
        Reply actual = ENFORCING.send(way.call(GOOD_NAME));

        actual.assertStatus(expected.status());
        if (way == Writing.THROW) {
            // What was held is dropped unchecked, where a bare container may send it.
            assertThat(actual.text()).doesNotContain("stale");
            return;
        }
        assertThat(Differences.body(actual)).isEqualTo(Differences.body(expected));
        for (String header : List.of("Content-Type", "Location", "X-From-Handler", "X-From-Outer-Filter")) {
            assertThat(actual.header(header)).as(header).isEqualTo(expected.header(header));
        }
        assertThat(ENFORCING.witness().violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("replaceable")
    void aBadReplyIsReplacedWhole(Writing way) {
        Reply reply = ENFORCING.send(way.call(BAD_NAME)).assertRefused(500);

        assertThat(reply.text()).startsWith("{").endsWith("}").doesNotContain(BAD_NAME, "/response/body");
        assertThat(reply.header("X-From-Handler")).isNull();
        assertThat(reply.header("Content-Encoding")).isNull();
        assertThat(reply.header("X-From-Outer-Filter")).isEqualTo("yes");
        assertThat(ENFORCING.witness().violations()).containsExactly("/response/body/name");
    }

    @ParameterizedTest
    @MethodSource("replaceable")
    void logOnlyTellsAGoodReplyFromABadOne(Writing way) {
        LOG_ONLY.send(way.call(GOOD_NAME)).assertStatus(200);
        LOG_ONLY.assertFoundNothing();

        LOG_ONLY.send(way.call(BAD_NAME)).assertStatus(200);
        assertThat(LOG_ONLY.witness().violations()).containsExactly("/response/body/name");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"FORWARD", "FORWARD_BY_CONTEXT", "ASYNC_COMPLETE", "BEFORE_AND_DURING_ASYNC", "WRITE_LISTENER"})
    void aBadReplyThatCannotBeHeldIsReportedOrCounted(Writing way) {
        for (Server server : List.of(LOG_ONLY, ENFORCING)) {
            server.send(way.call(BAD_NAME));

            if (server.witness().unchecked().isEmpty()) {
                assertThat(server.witness().violations()).as("%s", server).containsExactly("/response/body/name");
            } else {
                assertThat(server.witness().violations()).as("%s", server).isEmpty();
            }
        }
    }

    @Test
    void holdingAReplyKeepsItsLength() {
        for (Writing way : List.of(Writing.STREAM, Writing.WITH_LENGTH, Writing.WRITER)) {
            Reply reply = ENFORCING.send(way.call("Rex"));

            assertThat(reply.header("Content-Length")).as("%s", way).isEqualTo("14");
        }
    }

    @BothModes
    void aBadErrorReplyIsReportedButNotReplaced(Server server) {
        assertThat(server.send(Writing.NOT_FOUND.call(BAD_NAME))
                        .assertStatus(404)
                        .text())
                .isEqualTo(BAD);
        assertThat(server.witness().violations()).containsExactly("/response/body/name");
    }

    @BothModes
    void headFallsBackToGetAndKeepsTheLength(Server server) {
        Call head = Call.of("HEAD", "/api/raw/reply").way(Writing.WITH_LENGTH).header("X-Name", "Rex");

        server.converse(connection -> {
                    assertThat(connection.send(head).assertStatus(200).header("Content-Length"))
                            .isEqualTo("14");
                    return connection.send(Writing.STREAM.call(GOOD_NAME));
                })
                .assertOk(GOOD);
        assertThat(server.witness().violations()).isEmpty();
    }

    @BothModes
    void theFirstEventArrivesBeforeTheSecondIsWritten(Server server) {
        assertThat(inTwoHalves(server, "text/event-stream")).isEqualTo("\"Rex\"}");
        assertThat(server.witness().violations()).isEmpty();
    }

    @Test
    void logOnlyDelaysNoFlushOfAReplyThatItChecks() {
        assertThat(inTwoHalves(LOG_ONLY, Call.JSON)).isEqualTo("\"Rex\"}");
        LOG_ONLY.assertFoundNothing();
    }

    private static String inTwoHalves(Server server, String type) {
        return server.converse(connection -> {
                    connection.writeHead(Call.get("/api/raw/reply")
                            .way(RawServlet.IN_TWO_HALVES)
                            .header("Accept", type));
                    Reply head = connection.readHead().assertStatus(200);
                    connection.readChunksUntil("{\"name\":");
                    Gate.CLIENT_HAS_READ.open();
                    return connection.readRest(head);
                })
                .text();
    }
}
