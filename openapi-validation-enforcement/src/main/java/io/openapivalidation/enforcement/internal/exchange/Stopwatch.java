package io.openapivalidation.enforcement.internal.exchange;

import java.util.function.Supplier;

/** Adds up the time that the filter spends on one exchange. It reads no clock if nobody is listening. */
public final class Stopwatch {
    private final boolean running;
    private long nanos;

    Stopwatch(boolean running) {
        this.running = running;
    }

    public <T> T time(Supplier<T> work) {
        if (!running) {
            return work.get();
        }
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            nanos += System.nanoTime() - start;
        }
    }

    long nanos() {
        return nanos;
    }
}
