package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of checking one value. It keeps the cost linear: it stops gathering faults once there are enough, and it
 * remembers the verdict on a member that several branches descend into, which would otherwise double at each level.
 */
@SuppressWarnings("JavaLangClash")
final class Evaluation extends ExecutionContext {
    private record Verdict(@Nullable Failure failure, boolean passedInDoubt) {}

    private final Evaluator evaluator;
    private final int maxFaults;
    private final Foreknowledge foreknowledge;
    private IdentityHashMap<JsonNode, Map<Schema, Verdict>> verdicts = new IdentityHashMap<>(4);
    private int openForks;
    private int memberFaults;
    private boolean skipped;
    private Doubts doubts = Doubts.NONE;
    private boolean anyOfIsMet;
    private @Nullable JsonNode awaitingUnevaluated;
    private boolean passedInDoubt;
    private boolean metFlaw;

    Evaluation(Evaluator evaluator, int maxFaults, Foreknowledge foreknowledge) {
        this.foreknowledge = foreknowledge;
        this.evaluator = evaluator;
        this.maxFaults = maxFaults;
    }

    /** Returns whether members went unchecked because enough faults were known. */
    boolean skipped() {
        return skipped;
    }

    /** Returns whether the last value passed only as far as a flaw of the document let it be checked. */
    boolean passedInDoubt() {
        return passedInDoubt;
    }

    /** Returns whether a flaw of the document was met anywhere, be it in a branch that failed. */
    boolean metFlaw() {
        return metFlaw;
    }

    /** Notes that a subschema under this keyword of the schema that is being evaluated has just passed. */
    @SuppressWarnings("ReferenceEquality")
    void notePass(String keyword, JsonNode value) {
        // After a branch that is met for certain, a further one matters only for the members that it evaluates.
        boolean anyOf = keyword.equals("anyOf");
        if (!passedInDoubt) {
            anyOfIsMet |= anyOf;
        } else if (!(anyOf && anyOfIsMet) || value == awaitingUnevaluated) {
            doubts = doubts.with(keyword);
        }
    }

    /** Checks a member whose failure fails the schema that is being evaluated. */
    @Nullable
    Failure evaluateRequiredMember(Schema schema, JsonNode value, NodePath location, boolean suspect) {
        if (memberFaults >= maxFaults) {
            skipped = true;
            passedInDoubt = false;
            return null;
        }
        Failure failure = evaluateMember(schema, value, location, suspect);
        memberFaults += failure == null ? 0 : failure.weight();
        return failure;
    }

    @Nullable
    Failure evaluateMember(Schema schema, JsonNode value, NodePath location, boolean suspect) {
        if (!suspect && foreknowledge.surelyMeets(schema, value)) {
            passedInDoubt = false;
            return null;
        }
        // A value with suspects may be unread, and looking at its members would cost more than remembering it.
        if (openForks == 0 || (foreknowledge.suspects(schema, value) == null && !holdsContainers(value))) {
            return evaluate(schema, value, location);
        }
        Map<Schema, Verdict> known = verdicts.computeIfAbsent(value, key -> new IdentityHashMap<>(2));
        Verdict verdict = known.get(schema);
        if (verdict == null) {
            Failure failure = evaluate(schema, value, location);
            verdict = new Verdict(failure, passedInDoubt);
            known.put(schema, verdict);
        } else if (verdict.failure() != null) {
            verdict.failure().share();
        }
        passedInDoubt = verdict.passedInDoubt();
        return verdict.failure();
    }

    @Nullable
    Failure evaluate(Schema schema, JsonNode value, NodePath location) {
        Keywords keywords = schema.keywords();
        passedInDoubt = false;
        if (keywords.admitsNull() && value.isNull()) {
            return null;
        }
        if (keywords.refusal() != null) {
            return Failure.of(schema, value, location, List.of(), List.of());
        }
        boolean forks = value.isContainerNode() && forks(keywords);
        List<Error> outerErrors = getErrors();
        int outerFaults = memberFaults;
        setErrors(new ArrayList<>(0));
        memberFaults = 0;
        openForks += forks ? 1 : 0;
        Doubts outerDoubts = doubts;
        boolean outerAnyOfIsMet = anyOfIsMet;
        JsonNode outerAwaiting = awaitingUnevaluated;
        anyOfIsMet = false;
        awaitingUnevaluated = checksUnevaluated(keywords, value) ? value : outerAwaiting;
        boolean flawed = !keywords.flawedFor().isEmpty() && keywords.flawedFor().contains(JsonType.of(value));
        doubts = flawed ? Doubts.OWN : Doubts.NONE;
        metFlaw |= flawed;

        List<Failure.Nested> members = new ArrayList<>(0);
        applyKeywords(schema, value, location, members);

        List<Error> errors = doubts.certainAmong(getErrors());
        boolean passed = errors.isEmpty() && members.isEmpty();
        passedInDoubt = passed && doubts.exist();
        doubts = outerDoubts;
        anyOfIsMet = outerAnyOfIsMet;
        awaitingUnevaluated = outerAwaiting;

        if (forks && --openForks == 0 && !verdicts.isEmpty()) {
            verdicts = new IdentityHashMap<>(4);
        }
        memberFaults = outerFaults;
        setErrors(outerErrors);
        return passed ? null : Failure.of(schema, value, location, members, errors);
    }

    @SuppressWarnings("ReferenceEquality")
    private void applyKeywords(Schema schema, JsonNode value, NodePath location, List<Failure.Nested> members) {
        Keywords keywords = schema.keywords();
        // For unevaluated members, networknt must itself have seen all the others.
        boolean needsAll = value == awaitingUnevaluated
                || !keywords.properties().patterned().isEmpty();
        Foreknowledge.Suspects suspects = needsAll ? null : foreknowledge.suspects(schema, value);
        if (suspects != null) {
            new SuspectMembers(this, location, members).check(suspects.members(), keywords);
        }
        if (suspects != null && suspects.allElseHolds() && !chooses(keywords.inPlace())) {
            for (Schema conjunct : keywords.inPlace().allOf()) {
                new Link("allOf", conjunct, Link.Reach.SAME_VALUE).check(this, value, location);
            }
        } else {
            evaluator.translate(schema, suspects == null).validate(this, value, value, location);
        }
    }

    /** Returns whether anything but {@code allOf} applies to the same value. */
    private static boolean chooses(Keywords.InPlace inPlace) {
        return !inPlace.anyOf().isEmpty()
                || !inPlace.oneOf().isEmpty()
                || !inPlace.dependent().isEmpty()
                || inPlace.not() != null
                || inPlace.condition() != null
                || inPlace.discriminator() != null;
    }

    private static boolean checksUnevaluated(Keywords keywords, JsonNode value) {
        return value.isArray()
                ? keywords.items().unevaluated() != null
                : value.isObject() && keywords.properties().unevaluated() != null;
    }

    private static boolean forks(Keywords keywords) {
        return !keywords.inPlace().allOf().isEmpty()
                || chooses(keywords.inPlace())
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
