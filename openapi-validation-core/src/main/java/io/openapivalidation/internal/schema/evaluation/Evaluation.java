package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of checking one value. It keeps the cost linear: it stops gathering faults once there are enough, and it
 * remembers the verdict on a member that several branches descend into, which would otherwise double at each level.
 */
@SuppressWarnings("JavaLangClash")
final class Evaluation extends ExecutionContext {
    private final Evaluator evaluator;
    private final int maxFaults;
    private IdentityHashMap<JsonNode, Map<Schema, Optional<Failure>>> verdicts = new IdentityHashMap<>(4);
    private int openForks;
    private int memberFaults;
    private boolean skipped;

    Evaluation(Evaluator evaluator, int maxFaults) {
        this.evaluator = evaluator;
        this.maxFaults = maxFaults;
    }

    /** Returns whether members went unchecked because enough faults were known. */
    boolean skipped() {
        return skipped;
    }

    /** Checks a member whose failure fails the schema that is being evaluated. */
    @Nullable
    Failure evaluateRequiredMember(Schema schema, JsonNode value, NodePath location) {
        if (memberFaults >= maxFaults) {
            skipped = true;
            return null;
        }
        Failure failure = evaluateMember(schema, value, location);
        memberFaults += failure == null ? 0 : failure.weight();
        return failure;
    }

    @Nullable
    Failure evaluateMember(Schema schema, JsonNode value, NodePath location) {
        if (openForks == 0 || !holdsContainers(value)) {
            return evaluate(schema, value, location);
        }
        Map<Schema, Optional<Failure>> known = verdicts.computeIfAbsent(value, key -> new IdentityHashMap<>(2));
        Optional<Failure> verdict = known.get(schema);
        if (verdict == null) {
            verdict = Optional.ofNullable(evaluate(schema, value, location));
            known.put(schema, verdict);
        }
        return verdict.orElse(null);
    }

    @Nullable
    Failure evaluate(Schema schema, JsonNode value, NodePath location) {
        Keywords keywords = schema.keywords();
        if (keywords.admitsNull() && value.isNull()) {
            return null;
        }
        if (keywords.refusal() != null) {
            return Failure.of(schema, value, location, List.of());
        }
        boolean forks = value.isContainerNode() && forks(keywords);
        List<Error> outerErrors = getErrors();
        int outerFaults = memberFaults;
        setErrors(new ArrayList<>());
        memberFaults = 0;
        openForks += forks ? 1 : 0;

        evaluator.translate(schema).validate(this, value, value, location);
        List<Error> errors = getErrors();

        if (forks && --openForks == 0 && !verdicts.isEmpty()) {
            verdicts = new IdentityHashMap<>(4);
        }
        memberFaults = outerFaults;
        setErrors(outerErrors);
        return errors.isEmpty() ? null : Failure.of(schema, value, location, errors);
    }

    private static boolean forks(Keywords keywords) {
        return !keywords.inPlace().equals(Keywords.InPlace.NONE)
                || !keywords.properties().patterned().isEmpty()
                || keywords.items().contains() != null;
    }

    private static boolean holdsContainers(JsonNode value) {
        for (JsonNode member : value) {
            if (member.isContainerNode()) {
                return true;
            }
        }
        return false;
    }
}
