package io.openapivalidation.internal.tally;

import java.time.Instant;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** How often something happened, and when first and last. Thread-safe, without locks. */
public final class Occurrences {
    private final LongAdder count = new LongAdder();
    private final LongAccumulator first = new LongAccumulator(Math::min, Long.MAX_VALUE);
    private final LongAccumulator last = new LongAccumulator(Math::max, Long.MIN_VALUE);

    Occurrences() {}

    void addOne(Instant time) {
        add(1, time.toEpochMilli(), time.toEpochMilli());
    }

    void add(Occurrences more) {
        add(more.count(), more.first.get(), more.last.get());
    }

    /** The times come first, so that whoever sees a count sees times too. */
    void add(long more, long firstMillis, long lastMillis) {
        first.accumulate(firstMillis);
        last.accumulate(lastMillis);
        count.add(more);
    }

    /** Returns false while the first occurrence is still being counted. */
    boolean isWhole() {
        return count() > 0;
    }

    public long count() {
        return count.sum();
    }

    public Instant first() {
        return Instant.ofEpochMilli(first.get());
    }

    public Instant last() {
        return Instant.ofEpochMilli(last.get());
    }
}
