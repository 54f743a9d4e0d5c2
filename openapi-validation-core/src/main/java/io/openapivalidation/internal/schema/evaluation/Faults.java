package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.schema.model.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks a tree of failures and gives each fault to a receiver, until that returns false. */
final class Faults {

    private static final Set<String> OTHER_PROPERTIES = Set.of("additionalProperties", "unevaluatedProperties");

    private final Demands demands;
    private final boolean fromText;
    private final Predicate<Fault> receiver;
    private final Set<Failure> walked = new HashSet<>(0);
    private final Map<String, String> advised = new HashMap<>();
    private boolean done;

    Faults(Demands demands, boolean fromText, Predicate<Fault> receiver) {
        this.demands = demands;
        this.fromText = fromText;
        this.receiver = receiver;
    }

    /** Takes the {@linkplain Fault#site() site} of the failure's value. */
    void walk(Failure failure, @Nullable Site site) {
        if (done || (failure.isShared() && !walked.add(failure))) {
            return;
        }
        String refusal = failure.schema().keywords().refusal();
        if (refusal != null) {
            give(Fault.at(failure, refusal, Demands.refusal(refusal)));
            return;
        }
        if (failure.breaks("type")) {
            // Whatever else it breaks follows from that.
            give(Fault.at(failure, "type", demands.type(failure, fromText)).withSite(site));
            return;
        }
        for (int i = 0; i < failure.own().size() && !done; i++) {
            if (!isChoice(failure.own().get(i).getKeyword())) {
                demands.of(failure, failure.own().get(i)).forEach(fault -> give(fault.withSite(site)));
            }
        }
        for (int i = 0; i < failure.nested().size() && !done; i++) {
            Failure.Nested nested = failure.nested().get(i);
            if (isFalse(nested.failure()) && OTHER_PROPERTIES.contains(nested.keyword())) {
                give(Demands.undeclared(failure, nested, advised));
            } else if (!isChoice(nested.keyword())) {
                walk(nested.failure(), Site.of(failure, nested, site));
            }
        }
        choice(failure, "anyOf", failure.schema().keywords().inPlace().anyOf(), site);
        choice(failure, "oneOf", failure.schema().keywords().inPlace().oneOf(), site);
    }

    private static boolean isChoice(String keyword) {
        return keyword.equals("oneOf") || keyword.equals("anyOf");
    }

    private static boolean isFalse(Failure failure) {
        return "false".equals(failure.schema().keywords().refusal());
    }

    private void choice(Failure failure, String keyword, List<Schema> branches, @Nullable Site site) {
        if (done || branches.isEmpty()) {
            return;
        }
        List<Failure> failed = failure.under(keyword);
        if (failed.size() < branches.size()) {
            if (failure.breaks(keyword)) {
                String demand = "must match only one of " + Branches.names(branches) + ", but matches "
                        + Branches.matched(failure, branches);
                give(Fault.at(failure, keyword, demand));
            }
        } else if (!failed.isEmpty()) {
            String demand = Branches.allMissTheType(failed)
                    ? demands.typeOfChoice(Branches.types(failed), failure.value(), fromText)
                    : demands.oneBranch(failure.schema(), keyword, branches);
            give(Fault.at(failure, keyword, demand)
                    .withBranches(failure.nearestFirst(keyword))
                    .withSite(site));
        }
    }

    private void give(Fault fault) {
        done = done || !receiver.test(fault);
    }
}
