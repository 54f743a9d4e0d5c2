package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the values that meet all of a set of schemas. Merging a set, instead of checking each schema in turn, is what
 * lets {@code allOf} read its text once. There is one {@link Step} for each type of value, planned on first use.
 */
public final class Acceptor {
    private final Acceptors acceptors;
    private final Demand demand;

    /** Steps have only final fields, so a race can do no worse than plan one twice. */
    private final @Nullable Step[] steps = new Step[JsonType.ALL.size()];

    /** A bit for each planned type of which any scalar is valid. A race may lose one, which only leaves it to its step. */
    private int typesWithoutRules;

    Acceptor(Acceptors acceptors, Demand demand) {
        this.acceptors = acceptors;
        this.demand = demand;
    }

    /** Reads the text once, to its end if it is well-formed. */
    public Screening screen(Utf8 json) {
        return new Screening(acceptors, this, json);
    }

    /** Returns true only if the canonical value is valid. False proves nothing. */
    public boolean accepts(JsonNode value) {
        try {
            return acceptsValue(value);
        } catch (LimitExceededException | StackOverflowError e) {
            return false;
        }
    }

    /** Judges the next value as a {@link Step} does. A scan that goes on is past the value afterwards. */
    boolean acceptsNext(Scan scan) {
        JsonType type = scan.json.nextValue();
        if ((typesWithoutRules & bitOf(type)) != 0) {
            return true;
        }
        int start = scan.json.position();
        Step step = stepFor(type);
        // The commonest steps are named, so that their calls are direct.
        if (step instanceof TextStep text
                ? text.accepts(scan)
                : step instanceof ObjectStep object ? object.accepts(scan) : step.accepts(scan)) {
            return true;
        }
        if (scan.goesOn()) {
            noteFault(scan, type, start);
        }
        return false;
    }

    private void noteFault(Scan scan, JsonType type, int start) {
        if (type.isContainer() && scan.json.position() == start) {
            acceptors.of(List.of()).acceptsNext(scan); // It has to be well-formed all the same.
        }
        scan.notes().addValue(type, start);
    }

    /** Judges a canonical value as a {@link Step} does. */
    boolean acceptsValue(JsonNode value) {
        return stepFor(JsonType.of(value)).accepts(value);
    }

    @SuppressWarnings("EnumOrdinal")
    Step stepFor(JsonType type) {
        Step step = steps[type.ordinal()];
        if (step == null) {
            step = new Planner(acceptors, demand, type).plan();
            steps[type.ordinal()] = step;
            typesWithoutRules |= step == Settled.YES ? bitOf(type) : 0;
        }
        return step;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bitOf(JsonType type) {
        return 1 << type.ordinal();
    }
}
