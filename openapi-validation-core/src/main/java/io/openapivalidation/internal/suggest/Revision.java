package io.openapivalidation.internal.suggest;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.edit.Draft;
import io.openapivalidation.internal.lint.Lint;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tree.Flaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A document's edits, and the account of them.
 *
 * @param trees the new tree of each file that changes, by its URI
 * @param driftedBefore how many recorded exchanges drifted from the document as it was; saved reports are not counted
 * @param driftedAfter how many still do
 */
public record Revision(
        Map<String, JsonNode> trees,
        List<Decision> edits,
        List<Decision> declined,
        long driftedBefore,
        long driftedAfter) {
    /** Each round allows one more level, such as a route, then its body, then a null in that. */
    private static final int MAX_ROUNDS = 10;

    /** Edits until nothing more can be done. An edit that gives the document an error is taken back, and all is done anew. */
    public static Revision of(Traffic traffic, Criteria criteria) {
        Traffic.Checked original = traffic.checkAgainst(Map.of());
        Set<Object> vetoed = new HashSet<>();
        while (true) {
            Rounds rounds = new Rounds(traffic, original);
            rounds.run(criteria, vetoed);
            List<Flaw> errors =
                    rounds.trees.isEmpty() ? List.of() : newErrors(original.contract(), rounds.checked.contract());
            if (errors.isEmpty()) {
                return rounds.revision(original);
            }
            vetoed.addAll(suspects(rounds.edits, errors));
        }
    }

    private static List<Flaw> newErrors(Contract before, Contract after) {
        List<Flaw> errors =
                new ArrayList<>(Lint.of(after.document().schemas().files()).errors());
        if (!errors.isEmpty()) {
            // An old error may have moved with its schema, so it is known by its message.
            for (Flaw old : Lint.of(before.document().schemas().files()).errors()) {
                errors.stream()
                        .filter(error -> error.message().equals(old.message()))
                        .min(Comparator.comparing(error -> !error.pointer().equals(old.pointer())))
                        .ifPresent(errors::remove);
            }
        }
        return errors;
    }

    /** Returns the subjects of the edits that are nearest to these errors. */
    private static Set<Object> suspects(List<Decision> edits, List<Flaw> errors) {
        Set<Object> suspects = new HashSet<>();
        for (Flaw error : errors) {
            String[] steps = error.pointer().split("/", -1);
            edits.stream()
                    .max(Comparator.comparingInt(edit -> commonSteps(
                            edit.specRef()
                                    .substring(edit.specRef().indexOf('#') + 1)
                                    .split("/", -1),
                            steps)))
                    .ifPresent(edit -> suspects.add(edit.subject()));
        }
        return suspects;
    }

    private static int commonSteps(String[] some, String[] others) {
        int mismatch = Arrays.mismatch(some, others);
        return mismatch < 0 ? some.length : mismatch;
    }

    private static final class Rounds {
        final Map<String, JsonNode> trees = new LinkedHashMap<>();
        final List<Decision> edits = new ArrayList<>();
        final List<Decision> declined = new ArrayList<>();
        final Traffic traffic;
        Traffic.Checked checked;

        Rounds(Traffic traffic, Traffic.Checked original) {
            this.traffic = traffic;
            this.checked = original;
        }

        void run(Criteria criteria, Set<Object> vetoed) {
            Map<Round.ForeignBodies, Boolean> keepSchema = new HashMap<>();
            for (int number = 1; number <= MAX_ROUNDS; number++) {
                Draft draft = new Draft(checked.contract());
                Round round = new Round(draft, criteria, vetoed, keepSchema);
                round.run(List.of(checked.recordings(), checked.reports()));
                declined.clear();
                declined.addAll(round.declined);
                if (round.edits.isEmpty()) {
                    addUnexplained(round.settled);
                    return;
                }
                edits.addAll(round.edits);
                trees.putAll(draft.changedFiles());
                Map<String, String> texts = new HashMap<>();
                trees.forEach((uri, tree) -> texts.put(uri, tree.toString()));
                checked = traffic.checkAgainst(texts);
            }
        }

        /** A fault in a saved report may be cured by now, but one in a recording has just been seen. */
        private void addUnexplained(List<Decision> settled) {
            Set<Cause.Key> present =
                    Cause.allIn(checked.recordings()).stream().map(Cause::key).collect(Collectors.toSet());
            Set<Object> routes = UndocumentedCalls.in(List.of(checked.recordings()), checked.contract()).stream()
                    .map(UndocumentedCalls::route)
                    .collect(Collectors.toSet());
            settled.stream()
                    .filter(fault -> routes.contains(fault.subject()) || !Collections.disjoint(fault.causes(), present))
                    .forEach(fault -> declined.add(
                            fault.withRemark("No small edit allows this: change the code, or edit the rule by hand.")));
        }

        Revision revision(Traffic.Checked original) {
            Comparator<Decision> largestFirst = Comparator.comparingLong(decision -> -decision.exchanges());
            return new Revision(
                    trees,
                    edits.stream().sorted(largestFirst).toList(),
                    declined.stream()
                            .sorted(Comparator.comparing(Decision::isOfBadClients)
                                    .thenComparing(largestFirst))
                            .toList(),
                    original.recordings().drifted(),
                    checked.recordings().drifted());
        }
    }
}
