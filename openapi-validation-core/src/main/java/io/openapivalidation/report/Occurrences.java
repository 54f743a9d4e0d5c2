package io.openapivalidation.report;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** How often something happened, and when first and last. Thread-safe, without locks. */
final class Occurrences {
    private final LongAdder count = new LongAdder();
    private final LongAccumulator first = new LongAccumulator(Math::min, Long.MAX_VALUE);
    private final LongAccumulator last = new LongAccumulator(Math::max, Long.MIN_VALUE);

    static Occurrences of(long count, Instant first, Instant last) {
        Occurrences occurrences = new Occurrences();
        occurrences.count.add(count);
        occurrences.first.accumulate(first.toEpochMilli());
        occurrences.last.accumulate(last.toEpochMilli());
        return occurrences;
    }

    static Occurrences once(Instant time) {
        return of(1, time, time);
    }

    /** Adds to the entry for a key. A new entry is whole before a reader can see it. */
    static <K> void add(Map<K, Occurrences> entries, K key, Occurrences more) {
        Occurrences known = entries.get(key);
        known = known != null ? known : entries.putIfAbsent(key, more.snapshot());
        if (known != null) {
            known.add(more);
        }
    }

    void add(Occurrences more) {
        count.add(more.count());
        first.accumulate(more.first.get());
        last.accumulate(more.last.get());
    }

    Occurrences snapshot() {
        return of(count(), first(), last());
    }

    long count() {
        return count.sum();
    }

    Instant first() {
        return Instant.ofEpochMilli(first.get());
    }

    Instant last() {
        return Instant.ofEpochMilli(last.get());
    }
}
