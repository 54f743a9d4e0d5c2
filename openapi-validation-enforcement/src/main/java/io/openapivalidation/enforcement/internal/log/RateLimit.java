package io.openapivalidation.enforcement.internal.log;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Lets a few lines of each kind through in a minute, and counts the others. Thread-safe. */
public final class RateLimit {
    static final int LINES_OF_A_KIND = 10;
    static final int LINES_IN_ALL = 300;
    private static final int MAX_KINDS = 2000;
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

    private final LongSupplier nanoClock;
    private final Map<Object, Window> kinds = new ConcurrentHashMap<>();
    private final Window all;

    public RateLimit(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        this.all = new Window();
    }

    /** Returns how many lines of this kind were left out since the last; -1 if this one is to be left out too. */
    public long admit(Object kind) {
        Window known = kinds.get(kind);
        Window window = known != null
                ? known
                : kinds.computeIfAbsent(kinds.size() < MAX_KINDS ? kind : "", unused -> new Window());
        if (window.take(LINES_OF_A_KIND) && all.take(LINES_IN_ALL)) {
            return window.leftOut.getAndSet(0);
        }
        window.leftOut.incrementAndGet();
        return -1;
    }

    /** Returns how many lines were left out and have not been mentioned yet. */
    long drain() {
        return kinds.values().stream()
                .mapToLong(window -> window.leftOut.getAndSet(0))
                .sum();
    }

    private final class Window {
        final AtomicLong leftOut = new AtomicLong();
        private long start = nanoClock.getAsLong();
        private int taken;

        synchronized boolean take(int allowed) {
            long now = nanoClock.getAsLong();
            if (now - start >= MINUTE) {
                start = now;
                taken = 0;
            }
            if (taken == allowed) {
                return false;
            }
            taken++;
            return true;
        }
    }
}
