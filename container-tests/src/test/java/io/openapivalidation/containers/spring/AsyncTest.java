package io.openapivalidation.containers.spring;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.LOG_ONLY;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.pet;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Gate;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.servlet.BothModes;
import io.openapivalidation.report.UncheckedReason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncTest {
    private static final Call UPGRADE = Call.get("/api/socket?room=1");

    @ParameterizedTest
    @ValueSource(strings = {"callable", "deferred", "timeout"})
    void theReplyIsCheckedAtTheEndAndTheRequestOnce(String way) {
        String target = "/api/later/" + way + "?name=";

        ENFORCING.send(Call.get(target + "Rex")).assertOk(pet("Rex"));
        ENFORCING.assertFoundNothing();
        ENFORCING.send(Call.get(target + BAD_NAME)).assertRefused(500);
        assertThat(ENFORCING.witness().violations()).containsExactly("/response/body/name");

        LOG_ONLY.send(Call.get(target + BAD_NAME + "&other=1")).assertOk(BAD);
        assertThat(LOG_ONLY.witness().violations())
                .containsExactlyInAnyOrder("/request/query/other", "/response/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stream", "events", "emitter"})
    void theFirstWriteArrivesBeforeTheSecondIsMade(String way) {
        for (Server server : List.of(LOG_ONLY, ENFORCING)) {
            Reply rest = server.converse(connection -> {
                connection.writeHead(Call.get("/api/later/" + way + "?name=Rex"));
                Reply head = connection.readHead().assertStatus(200);
                connection.readChunksUntil("first");
                Gate.CLIENT_HAS_READ.open();
                return connection.readRest(head);
            });

            assertThat(rest.text()).contains("second");
            if (way.equals("events")) {
                server.assertFoundNothing(); // The document asks nothing of their text.
            } else {
                server.assertUnchecked(UncheckedReason.STREAMED);
            }
        }
    }

    @BothModes
    void aWebSocketWorks(Server server) {
        server.converse(connection -> {
            Reply handshake = connection.send(upgrading(UPGRADE)).assertStatus(101);
            // A final text frame of two bytes, with a mask of zeros.
            connection.write(new byte[] {(byte) 0x81, (byte) 0x82, 0, 0, 0, 0, 'h', 'i'});
            assertThat(connection.readBytes(4)).containsExactly(0x81, 2, 'h', 'i');
            return handshake;
        });
        assertThat(server.witness().violations()).isEmpty();
    }

    @Test
    void askingForAnUpgradeSwitchesNoCheckOff() {
        ENFORCING.assertRefuses(upgrading(Call.get("/api/socket?room=x")), 400, "/request/query/room");
        ENFORCING.assertRefuses(upgrading(Call.post("/api/pets").json(BAD)), 400, "/request/body/name");
        ENFORCING.send(upgrading(Call.get("/api/pets/13"))).assertRefused(500);
    }

    private static Call upgrading(Call call) {
        return call.header("Connection", "Upgrade")
                .header("Upgrade", "websocket")
                .header("Sec-WebSocket-Version", 13)
                .header("Sec-WebSocket-Key", "AAAAAAAAAAAAAAAAAAAAAA==");
    }
}
