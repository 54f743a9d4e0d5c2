package io.openapivalidation.containers.reactive.app;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.netty.buffer.ByteBufAllocator;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.slf4j.LoggerFactory;
import reactor.blockhound.BlockHound;
import reactor.core.publisher.Sinks;

/** Fails a test during which our code, or a hook, has blocked an event loop. It also keeps the log, for Netty's reports of leaks. */
public final class Watchdogs implements AfterEachCallback {
    private static final List<Throwable> BLOCKED = new CopyOnWriteArrayList<>();
    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    static {
        BlockHound.install(builder -> builder.blockingMethodCallback(method -> {
            Throwable call =
                    new Throwable(method + " on " + Thread.currentThread().getName());
            if (isOurs(call)) {
                BLOCKED.add(call);
            }
        }));
    }

    /** Our frames lie below all of the application's, so only those count that no operator separates from the call. */
    private static boolean isOurs(Throwable call) {
        return Stream.of(call.getStackTrace())
                .map(StackTraceElement::getClassName)
                .dropWhile(name -> !name.startsWith("reactor.blockhound.BlockHoundRuntime"))
                .takeWhile(name -> !name.startsWith("reactor.core.publisher.") && !name.contains("ClassLoader"))
                .anyMatch(name -> name.startsWith("io.openapivalidation."));
    }

    /** Starts to keep the log again, since each application resets it. */
    static void watchLog() {
        var root = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT");
        if (root.getAppender("kept") != null) {
            return;
        }
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                if (event.getLoggerName().startsWith("io.openapivalidation.webflux")) {
                    block();
                }
                LOG.add(event.getLoggerName() + " " + event.getFormattedMessage());
            }
        };
        appender.setName("kept");
        appender.start();
        root.addAppender(appender);
    }

    public static List<String> log() {
        return LOG;
    }

    public static void block() {
        java.util.concurrent.locks.LockSupport.parkNanos(1000);
    }

    /** Returns the blocking calls since it was last asked. */
    public static List<Throwable> takeBlockingCalls() {
        List<Throwable> calls = List.copyOf(BLOCKED);
        BLOCKED.removeAll(calls);
        return calls;
    }

    /** Returns Netty's reports since it was last asked. It finds a lost buffer when it allocates one after a collection. */
    public static List<String> takeLeaks() throws InterruptedException {
        for (int round = 0; round < 3; round++) {
            System.gc();
            Thread.sleep(100);
            ByteBufAllocator.DEFAULT.directBuffer(1).release();
        }
        List<String> leaks = LOG.stream().filter(line -> line.contains("LEAK:")).toList();
        LOG.removeAll(leaks);
        return leaks;
    }

    public static void until(BooleanSupplier condition) {
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMillis(Integer.getInteger("patienceMillis", 30_000)))
                .until(condition::getAsBoolean);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        ReplyController.GATE.set(Sinks.empty());
        List<Throwable> calls = takeBlockingCalls();
        if (!calls.isEmpty()) {
            throw new AssertionError(calls.size() + " calls have blocked an event loop.", calls.get(0));
        }
    }
}
