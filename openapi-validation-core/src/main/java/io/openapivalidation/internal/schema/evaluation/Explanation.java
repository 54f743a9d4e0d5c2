package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns a tree of failures into violations. */
final class Explanation {
    private static final int MAX_CAUSES = 10;
    private static final int MAX_CAUSES_PER_BRANCH = 3;
    private static final int MAX_CAUSE_DEPTH = 2;

    private final Function<Node, String> specRefs;
    private final Demands demands;
    private final Subject subject;

    Explanation(Function<Node, String> specRefs, Demands demands, Subject subject) {
        this.demands = demands;
        this.specRefs = specRefs;
        this.subject = subject;
    }

    void explain(Failure failure, Findings findings) {
        Map<String, List<String>> saidAt = new HashMap<>();
        Observations observations = new Observations(specRefs, demands, subject);
        new Faults(demands, subject.fromText(), fault -> {
                    Violation violation = violation(fault, 0);
                    // The schemas of an allOf often demand the same thing.
                    List<String> said = saidAt.computeIfAbsent(violation.location(), location -> new ArrayList<>(1));
                    if (!said.contains(violation.message())) {
                        said.add(violation.message());
                        findings.add(violation, observations.behind(fault, violation, failure));
                    }
                    return !findings.isFull();
                })
                .walk(failure, null);
    }

    private Violation violation(Fault fault, int depth) {
        List<Violation> causes = new ArrayList<>();
        for (Failure branch : depth < MAX_CAUSE_DEPTH ? fault.branches() : List.<Failure>of()) {
            int room = Math.min(MAX_CAUSES_PER_BRANCH, MAX_CAUSES - causes.size());
            first(room, branch).forEach(cause -> causes.add(violation(cause, depth + 1)));
        }
        String demand = fault.demand().concat(nearestMiss(fault));
        return subject.at(fault.path()).violation(fault.keyword(), demand, specRefs.apply(fault.rule()), causes);
    }

    /** Says what the nearest branch lacks, so that the message helps without its causes. */
    private String nearestMiss(Fault choice) {
        if (choice.branches().isEmpty() || Branches.allMissTheType(choice.branches())) {
            return "";
        }
        Fault nearest = choice;
        while (!nearest.branches().isEmpty() && !Branches.allMissTheType(nearest.branches())) {
            nearest = first(1, nearest.branches().get(0)).get(0);
        }
        String name = choice.branches().get(0).schema().name();
        return "; for " + (name.isEmpty() ? "the nearest" : SafeText.name(name)) + ", "
                + (nearest.path().equals(choice.path())
                        ? "it"
                        : subject.at(nearest.path()).nameInSentence()) + " " + nearest.demand();
    }

    private List<Fault> first(int count, Failure failure) {
        List<Fault> faults = new ArrayList<>();
        if (count > 0) {
            new Faults(demands, subject.fromText(), fault -> faults.add(fault) && faults.size() < count)
                    .walk(failure, null);
        }
        return faults;
    }
}
