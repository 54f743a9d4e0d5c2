package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.MAX_BODY_SIZE;
import static io.openapivalidation.containers.app.Server.MAX_BUFFERED;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Gate;
import io.openapivalidation.containers.app.Reading;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.report.UncheckedReason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The bound on the bytes that all requests together may buffer. */
class OverloadTest {
    private static final String LARGE = Bodies.petOfSize(MAX_BODY_SIZE);
    private static final Call CALL = Call.post("/api/raw/echo").json(LARGE);

    @BothModes
    void pastTheBoundEnforcingAnswers503AndLogOnlyPassesUnchecked(Server server) {
        Reply reply = server.converse(unused -> whileCrowded(server, CALL));

        assertThat(server.witness().unchecked()).contains(UncheckedReason.OVERLOADED);
        if (server == ENFORCING) {
            reply.assertRefused(503);
        } else {
            reply.assertOk(LARGE);
        }

        server.send(CALL).assertOk(LARGE);
        server.assertFoundNothing();
    }

    @BothModes
    void everyKindOfExchangeGivesItsBytesBack(Server server) {
        int enoughToExhaustTheBound = MAX_BUFFERED / MAX_BODY_SIZE + 1;
        for (int i = 0; i < enoughToExhaustTheBound; i++) {
            Arrays.stream(Reading.values()).forEach(way -> server.send(CALL.way(way)));
            Arrays.stream(Writing.values())
                    .forEach(way -> server.send(way.call("").header("X-Size", MAX_BODY_SIZE)));
            server.send(CALL.way("a way that makes the servlet throw"));
            server.send(Call.post("/api/raw/echo").json(LARGE + " ").chunked());
        }

        server.send(CALL).assertOk(LARGE);
        server.assertFoundNothing();
    }

    @Test
    void stalledUploadsLeaveRoomForSmallMessages() {
        ENFORCING
                .converse(unused -> whileCrowded(ENFORCING, Writing.STREAM.call(Bodies.BAD_NAME)))
                .assertRefused(500, "does not match");
        ENFORCING
                .converse(unused ->
                        whileCrowded(ENFORCING, Call.post("/api/raw/echo").json(Bodies.GOOD)))
                .assertOk(Bodies.GOOD);
    }

    @Test
    void aReplyThatFindsNoRoomPasses() {
        Call large = Writing.STREAM.call("").header("X-Size", MAX_BODY_SIZE);

        ENFORCING.converse(unused -> whileCrowded(ENFORCING, large)).assertOk(LARGE);
    }

    @BothModes
    void aSlowResponseDoesNotKeepItsRequestsBuffer(Server server) {
        Call slow =
                CALL.way(Reading.THEN_ANSWER_SLOWLY).header("X-Wait", "yes").header("Content-Length", MAX_BODY_SIZE);
        server.converse(probe -> {
            List<Connection> waiting = new ArrayList<>();
            for (int i = 0; i <= MAX_BUFFERED / MAX_BODY_SIZE; i++) {
                waiting.add(server.connect());
                waiting.get(i).writeHead(slow);
                waiting.get(i).write(CALL.bytes());
                Gate.HANDLER_HAS_READ.pass();
            }
            waiting.forEach(each -> Gate.CLIENT_HAS_READ.open());
            for (Connection each : waiting) {
                try (each) {
                    each.read().assertOk(LARGE);
                }
            }
            return probe.send(CALL);
        });

        server.assertFoundNothing();
    }

    /**
     * Leaves uploads one byte short of their end until a whole one finds no room, and then sends the call. A probe can also
     * be refused for the bytes of the one before it, which are given back just after its reply, so several must be.
     */
    private static Reply whileCrowded(Server server, Call call) throws IOException {
        List<Connection> stalled = new ArrayList<>();
        try {
            for (int refused = 0; refused < 5 && stalled.size() < 4 * MAX_BUFFERED / MAX_BODY_SIZE; ) {
                Connection upload = server.begin(CALL.header("Content-Length", MAX_BODY_SIZE));
                stalled.add(upload);
                upload.write(Arrays.copyOf(CALL.bytes(), MAX_BODY_SIZE - 1));
                try (Connection probe = server.connect()) {
                    refused = probe.send(CALL).status() == 200 ? 0 : refused + 1;
                }
            }
            try (Connection last = server.connect()) {
                return last.send(call);
            }
        } finally {
            for (Connection upload : stalled) {
                upload.close();
            }
        }
    }
}
