package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Walks a tree of failures and gives each fault to a receiver, until that returns false. */
final class Faults {
    private static final Set<String> CHOICES = Set.of("oneOf", "anyOf");
    private static final Set<String> OTHER_PROPERTIES = Set.of("additionalProperties", "unevaluatedProperties");

    private final boolean fromText;
    private final Predicate<Fault> receiver;
    private final Set<Failure> walked = new HashSet<>();
    private boolean done;

    Faults(boolean fromText, Predicate<Fault> receiver) {
        this.fromText = fromText;
        this.receiver = receiver;
    }

    void walk(Failure failure) {
        if (done || !walked.add(failure)) {
            return;
        }
        String refusal = failure.schema().keywords().refusal();
        if (refusal != null) {
            give(Fault.at(failure, refusal, Demands.refusal(refusal)));
            return;
        }
        if (failure.breaks("type")) {
            // Whatever else it breaks follows from that.
            Set<JsonType> types = failure.schema().keywords().values().types();
            give(Fault.at(failure, "type", Demands.type(types, failure.value(), fromText)));
            return;
        }
        for (int i = 0; i < failure.own().size() && !done; i++) {
            if (!CHOICES.contains(failure.own().get(i).getKeyword())) {
                Demands.of(failure, failure.own().get(i)).forEach(this::give);
            }
        }
        for (Failure.Nested nested : failure.nested()) {
            if (OTHER_PROPERTIES.contains(nested.keyword()) && isFalse(nested.failure())) {
                give(Demands.undeclared(failure, nested));
            } else if (!CHOICES.contains(nested.keyword())) {
                walk(nested.failure());
            }
        }
        choice(failure, "anyOf", failure.schema().keywords().inPlace().anyOf());
        choice(failure, "oneOf", failure.schema().keywords().inPlace().oneOf());
    }

    private static boolean isFalse(Failure failure) {
        return "false".equals(failure.schema().keywords().refusal());
    }

    private void choice(Failure failure, String keyword, List<Schema> branches) {
        List<Failure> failed = failure.under(keyword);
        if (failed.size() < branches.size()) {
            if (failure.breaks(keyword)) {
                give(Fault.at(
                        failure,
                        keyword,
                        "must match only one of " + Branches.names(branches) + ", but matches several"));
            }
        } else if (!failed.isEmpty()) {
            String demand = Branches.allMissTheType(failed)
                    ? Demands.type(Branches.types(failed), failure.value(), fromText)
                    : "must match one of " + Branches.names(branches);
            give(Fault.at(failure, keyword, demand).withBranches(Branches.nearestFirst(failed)));
        }
    }

    private void give(Fault fault) {
        done = done || !receiver.test(fault);
    }
}
