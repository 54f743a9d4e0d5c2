package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the values that lead to faults while a scan goes on, from the inside out. It says where to look, not what is wrong.
 * Valid text leaves no notes.
 */
final class FaultNotes {
    /** More than a report holds, and few enough to need no share of the memory for trees. */
    private static final int MAX_MEMBERS = 1000;

    private final Scan scan;
    private int members;
    private @Nullable Excerpt judged;
    private @Nullable JsonNode last;

    FaultNotes(Scan scan) {
        this.scan = scan;
    }

    /** Returns the value that failed last, which in the end is the whole. */
    @Nullable
    JsonNode last() {
        return last;
    }

    /** Notes that the value which the scanner has just passed is not valid. */
    void addValue(JsonType type, int start) {
        if (type.isContainer()) {
            last = orNew(judged).asNode(type, start, true);
            judged = null;
        } else {
            last = scan.json.scalar(type);
        }
    }

    /** Adds the value that failed last to its container, which is null until it has such a member, and returns that. */
    Excerpt addMember(@Nullable Excerpt container, Object step) {
        Excerpt known = orNew(container);
        known.addFaultyMember(step, members++ < MAX_MEMBERS ? last : null);
        return known;
    }

    /** Says what is known of the container that is about to fail; see {@link Excerpt#setJudgedBy}. */
    void endContainer(@Nullable Excerpt container, Set<Schema> judgedBy, boolean onlyMembersFail) {
        judged = orNew(container);
        judged.setJudgedBy(judgedBy, onlyMembersFail);
    }

    private Excerpt orNew(@Nullable Excerpt excerpt) {
        return excerpt == null ? new Excerpt(scan) : excerpt;
    }
}
