package io.openapivalidation.containers.endurance;

import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.pet;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Run by the profile {@code load}, for {@code -Dload.seconds} (300). Half of the connections go to each mode. */
@Tag("load")
class LoadTest {
    private static final int CONNECTIONS = 64;
    private static final int SAMPLES = 10;
    private static final Duration DURATION = Duration.ofSeconds(Long.getLong("load.seconds", 300));

    private final AtomicLong exchanges = new AtomicLong();

    @Test
    void noWrongVerdictNoCrossedBodyAndAFlatHeap() throws Exception {
        List<Server> servers = List.of(Server.ENFORCING, Server.LOG_ONLY);
        for (Server server : servers) {
            server.send(Call.get("/api/pets/1")).assertStatus(200);
            server.witness().lookAway();
        }
        Instant end = Instant.now().plus(DURATION);
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        List<Long> heap = new ArrayList<>();
        try {
            List<Future<?>> runs = IntStream.range(0, CONNECTIONS)
                    .<Future<?>>mapToObj(i -> clients.submit(() -> drive(servers.get(i % 2), new Random(i), end)))
                    .toList();
            for (int i = 1; i < SAMPLES; i++) {
                Thread.sleep(DURATION.toMillis() / SAMPLES);
                heap.add(liveKilobytes());
            }
            for (Future<?> run : runs) {
                run.get(DURATION.toSeconds() / SAMPLES + 60, TimeUnit.SECONDS);
            }
        } finally {
            clients.shutdownNow();
        }

        System.out.println(exchanges + " exchanges in " + DURATION + "; live heap in kB: " + heap);
        assertThat(heap.get(heap.size() - 1)).isLessThan(heap.get(1) + 8 * 1024);
    }

    private void drive(Server server, Random random, Instant end) {
        while (Instant.now().isBefore(end)) {
            try (Connection connection = server.connect()) {
                boolean open = true;
                while (open && Instant.now().isBefore(end)) {
                    open = !"close".equals(exchange(server, connection, random).header("Connection"));
                    exchanges.incrementAndGet();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Every exchange carries a name of its own, which must come back in its reply and in no other. */
    private static Reply exchange(Server server, Connection connection, Random random) throws IOException {
        boolean good = random.nextInt(3) > 0;
        String name = Integer.toHexString(random.nextInt()) + (good ? "" : BAD_NAME);
        String large = "{\"name\":\"" + name + "\",\"note\":\"" + name.repeat(random.nextInt(1000)) + "\"}";
        Exchange exchange = switch (random.nextInt(6)) {
            case 0 -> new Exchange(Call.post("/api/pets").json(large), large, 400);
            case 1 -> new Exchange(Call.post("/api/raw/echo").json(large).chunked(), large, 400);
            case 2 -> new Exchange(Call.post("/api/forms").form("name=" + name), pet(name), 400);
            case 3 -> new Exchange(Call.get("/api/later/callable?name=" + name), pet(name), 500);
            case 4 -> new Exchange(Call.post("/api/raw/parts").photo(name, 99), "2 parts, " + name + ", 99 bytes", 400);
            default -> new Exchange(Writing.WRITER.call(name), pet(name), 500);
        };
        Reply reply = connection.send(exchange.call());
        return good || server == Server.LOG_ONLY
                ? reply.assertOk(exchange.echo())
                : reply.assertRefused(exchange.refusal());
    }

    private static long liveKilobytes() {
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == java.lang.management.MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum()
                / 1024;
    }

    private record Exchange(Call call, String echo, int refusal) {}
}
