package io.openapivalidation.containers.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBufAllocator;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Clients that hang up at every stage leave no buffer, no memory of the budget and no uncounted exchange behind. */
@ExtendWith(Watchdogs.class)
class HangUpTest {
    @Test
    void theWatchdogNoticesALostBuffer() throws InterruptedException {
        assertThat(takeOurLeaks()).isEmpty();
        NettyServer.UNCHECKED.port();
        ByteBufAllocator.DEFAULT.directBuffer(1).writeByte(0);
        List<String> leaks = List.of();
        for (int tries = 0; leaks.isEmpty() && tries < 100; tries++) {
            leaks = takeOurLeaks();
        }
        assertThat(leaks).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"ENFORCING,''", "LOG_ONLY,''", "ALTERING,/kennel", "GATEWAY,/stripped", "GATEWAY,/logged"})
    void nothingIsLeftBehind(NettyServer server, String base) throws IOException, InterruptedException {
        String large = Bodies.petOfSize(150_000);
        for (int round = 0; round < 2; round++) {
            for (Call call : List.of(
                    Call.post(base + "/pets").json(large),
                    Call.post(base + "/files").body(Call.BINARY, large),
                    Call.post(base + "/forms/raw").photo("Rex", 300_000))) {
                byte[] body = call.bytes();
                for (int sent : List.of(0, 10, body.length - 1, body.length)) {
                    server.resultOf(connection -> {
                        connection.writeHead(call.header("Transfer-Encoding", "chunked"));
                        if (sent > 0) {
                            connection.writeChunk(Arrays.copyOf(body, sent));
                        }
                        if (sent == body.length) {
                            connection.writeChunk(new byte[0]);
                        }
                        pause();
                    });
                }
            }
            for (String way : List.of(
                    "stalling?size=150000",
                    "stalling?size=300000",
                    "binary?size=200",
                    "events",
                    "single?size=300000",
                    "chunks?size=150000")) {
                server.resultOf(connection -> {
                    connection.writeHead(Call.get(base + "/replies/" + way));
                    pause();
                });
            }
        }

        assertThat(server.resultOf(Call.post(base + "/pets").json(large)).unchecked())
                .isEmpty();
        assertThat(takeOurLeaks()).isEmpty();
    }

    /**
     * Spring Cloud Gateway loses a chunk of the backend's reply in about one of 200 hang-ups, also with no filter. That we release
     * the chunks of a reply is shown on the other servers.
     */
    private static List<String> takeOurLeaks() throws InterruptedException {
        return Watchdogs.takeLeaks().stream()
                .filter(report -> !report.contains("HttpClient"))
                .toList();
    }

    private static void pause() {
        java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
    }

    /** Twenty such bodies are more than the budget. */
    @ParameterizedTest
    @EnumSource(names = {"ENFORCING", "LOG_ONLY"})
    void aLongResponseDoesNotKeepItsRequestsBody(NettyServer server) throws IOException {
        Call call = Call.post("/lingering").json(Bodies.petOfSize(150_000));
        int before = server.outcomes().count();
        List<Connection> open = new ArrayList<>();
        try {
            for (int i = 0; i < 20; i++) {
                Connection connection = server.connect();
                open.add(connection);
                connection.writeHead(call.header("Content-Length", call.bytes().length));
                connection.write(call.bytes());
                connection.readHead().assertStatus(200);
            }
            assertThat(server.resultOf(Call.post("/pets").json(Bodies.petOfSize(50_000)))
                            .unchecked())
                    .isEmpty();
        } finally {
            for (Connection connection : open) {
                connection.close();
            }
        }
        Watchdogs.until(() -> server.outcomes().count() == before + 21);
    }
}
