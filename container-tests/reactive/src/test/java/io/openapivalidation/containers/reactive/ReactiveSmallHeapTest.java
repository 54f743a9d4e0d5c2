package io.openapivalidation.containers.reactive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Runs with {@code -Pheap}, in 128 MB and with the default limits. */
@Tag("heap")
@ExtendWith(Watchdogs.class)
class ReactiveSmallHeapTest {
    private static final int BLOCKS = 16 * 1024;
    private static final byte[] BLOCK = new byte[64 * 1024];
    private static final long GIGABYTE = (long) BLOCKS * BLOCK.length;

    @ParameterizedTest
    @CsvSource({"ENFORCING,''", "LOG_ONLY,''", "GATEWAY,/stripped", "GATEWAY,/logged"})
    void aGigabyteGoesUpAndDown(NettyServer server, String base) throws IOException {
        upload(server, Call.post(base + "/files").header("Content-Type", Call.BINARY), "", "");
        upload(
                server,
                Call.post(base + "/forms/raw").header("Content-Type", Call.MULTIPART),
                Bodies.photoStart("Rex"),
                Bodies.PHOTO_END);

        AtomicLong received = new AtomicLong();
        server.resultOf(connection -> {
            connection.writeHead(Call.get(base + "/replies/binary?size=" + BLOCKS));
            connection.copyBody(connection.readHead().assertStatus(200), new OutputStream() {
                @Override
                public void write(int one) {
                    received.incrementAndGet();
                }

                @Override
                public void write(byte[] bytes, int from, int count) {
                    received.addAndGet(count);
                }
            });
        });
        assertThat(received).hasValue(GIGABYTE);
    }

    private static void upload(NettyServer server, Call call, String start, String end) throws IOException {
        server.resultOf(connection -> {
            connection.writeHead(call.header("Transfer-Encoding", "chunked"));
            if (!start.isEmpty()) {
                connection.writeChunk(start.getBytes(UTF_8));
            }
            for (int i = 0; i < BLOCKS; i++) {
                connection.writeChunk(BLOCK);
            }
            if (!end.isEmpty()) {
                connection.writeChunk(end.getBytes(UTF_8));
            }
            connection.writeChunk(new byte[0]);
            assertThat(connection.read().assertStatus(200).text())
                    .startsWith((GIGABYTE + start.length() + end.length()) + ":");
        });
    }

    @Test
    void manyGzipBombsAtOnceDoNoHarm() {
        Call bomb = Call.post("/ignoring").gzippedJson(Bodies.gzip(Bodies.petOfSize(9_000_000)));
        int port = NettyServer.ENFORCING.port();
        int before = NettyServer.ENFORCING.outcomes().count();
        List<Integer> statuses = Flux.range(0, 60)
                .flatMap(i -> Mono.fromCallable(() -> {
                            try (Connection connection = new Connection(port)) {
                                return connection.send(bomb).status();
                            }
                        })
                        .subscribeOn(Schedulers.boundedElastic()))
                .collectList()
                .block();
        assertThat(statuses).contains(403).isSubsetOf(403, 503);
        Watchdogs.until(() -> NettyServer.ENFORCING.outcomes().count() == before + 60);
    }
}
