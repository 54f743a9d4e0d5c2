package io.openapivalidation.internal.tally;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The faults of one operation that are alike. Thread-safe, without locks. */
public final class ViolationGroup {

    /**
     * What the faults of a group have in common.
     *
     * @param sample null, unless retention is {@linkplain Retention#WHOLE whole}
     */
    public record Key(
            Origin origin,
            String keyword,
            String specRef,
            String location,
            Facts facts,
            @Nullable JsonNode sample) {}

    final Occurrences occurrences = new Occurrences();

    /** The exchanges that another group of the same cause has counted too. */
    final LongAdder repeats = new LongAdder();

    private final Key key;
    private final Cause.Key cause;
    private final String message;
    private final AtomicReference<Sketch> sketch = new AtomicReference<>(Sketch.NONE);

    ViolationGroup(Key key, String message) {
        this.key = key;
        this.cause = Cause.Key.of(key);
        this.message = message;
    }

    public Key key() {
        return key;
    }

    public Cause.Key cause() {
        return cause;
    }

    public Facts facts() {
        return key.facts();
    }

    /** Returns the message of the first fault. */
    public String message() {
        return message;
    }

    public Occurrences occurrences() {
        return occurrences;
    }

    /** Returns this group's part of its cause's exchanges, so that the parts add up. */
    public long ownExchanges() {
        return Math.max(0, occurrences.count() - repeats.sum());
    }

    public Sketch sketch() {
        return requireNonNull(sketch.get());
    }

    void addSketch(Sketch more) {
        if (key.origin().isEvidence() && !more.isEmpty()) {
            sketch.accumulateAndGet(more, Sketch::plus);
        }
    }

    void add(ViolationGroup other) {
        occurrences.add(other.occurrences);
        repeats.add(other.repeats.sum());
        addSketch(other.sketch());
    }

    /** An undeclared property of an open object is listed, but is legal. */
    public boolean isViolation() {
        return facts().mismatch() != Mismatch.UNDECLARED_PROPERTY;
    }
}
