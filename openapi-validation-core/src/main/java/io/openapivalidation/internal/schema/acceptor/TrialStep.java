package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import java.util.List;
import java.util.function.Predicate;

/** Judges a value by keywords that each need a reading of their own, and then by the rest. */
final class TrialStep implements Step {

    /** A keyword such as {@code not} or {@code oneOf}. */
    @FunctionalInterface
    interface Trial {
        /** Takes what gives any acceptor's verdict on the value. */
        boolean passes(Predicate<Acceptor> verdicts);
    }

    private final JsonType type;
    private final List<Trial> trials;
    private final Step rest;
    private final boolean restOnlyReads;

    /** {@code restOnlyReads} says that the rest accepts every well-formed value. */
    TrialStep(JsonType type, List<Trial> trials, Step rest, boolean restOnlyReads) {
        this.type = type;
        this.trials = List.copyOf(trials);
        this.rest = rest;
        this.restOnlyReads = restOnlyReads;
    }

    @Override
    public boolean accepts(Scan scan) {
        if (!type.isContainer()) {
            return pass(acceptor -> acceptor.stepFor(type).accepts(scan)) && rest.accepts(scan);
        }
        int[] end = {-1};
        boolean passed = pass(acceptor -> {
            int reached = scan.tryWith(acceptor.stepFor(type));
            end[0] = Math.max(end[0], reached);
            return reached >= 0;
        });
        if (passed && restOnlyReads && end[0] >= 0) {
            scan.json.moveTo(end[0], scan.json.depth());
            return true;
        }
        return passed && rest.accepts(scan);
    }

    @Override
    public boolean accepts(JsonNode value) {
        if (type.isContainer()) {
            throw Step.cannotTell(); // A tree has no budget, and nested choices would double the cost at each level.
        }
        return pass(acceptor -> acceptor.acceptsValue(value)) && rest.accepts(value);
    }

    private boolean pass(Predicate<Acceptor> verdicts) {
        for (Trial trial : trials) {
            if (!trial.passes(verdicts)) {
                return false;
            }
        }
        return true;
    }
}
