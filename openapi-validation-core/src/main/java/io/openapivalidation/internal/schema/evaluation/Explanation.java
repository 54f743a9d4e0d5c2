package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a tree of failures into violations. */
final class Explanation {
    private static final int MAX_CAUSES = 10;
    private static final int MAX_CAUSES_PER_BRANCH = 3;
    private static final int MAX_CAUSE_DEPTH = 2;
    private static final int MAX_EXPECTED = 100;

    /** Clients choose the names in a location, and so its hash code. A hash set stays quick all the same if its members have an order. */
    private record Said(String location, String message) implements Comparable<Said> {
        @Override
        public int compareTo(Said other) {
            int byLocation = location.compareTo(other.location);
            return byLocation != 0 ? byLocation : message.compareTo(other.message);
        }

        /** Few messages share a location. */
        @Override
        public int hashCode() {
            return location.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Said that && compareTo(that) == 0;
        }
    }

    private final Rules rules;
    private final Demands demands;
    private final Subject subject;
    private final Map<Failure, Fault> innermost = new HashMap<>();

    Explanation(Rules rules, Demands demands, Subject subject) {
        this.demands = demands;
        this.rules = rules;
        this.subject = subject;
    }

    void explain(Failure failure, Findings findings) {
        Set<Said> said = new HashSet<>(2 * Math.min(failure.weight(), MAX_EXPECTED));
        Observations observations = new Observations(rules, demands, subject);
        new Faults(demands, subject.fromText(), fault -> {
                    Violation violation = violation(fault, 0);
                    // The schemas of an allOf often demand the same thing.
                    if (said.add(new Said(violation.location(), violation.message()))) {
                        findings.add(violation, observations.behind(fault, violation, failure));
                    }
                    return !findings.isFull();
                })
                .walk(failure, null);
    }

    private Violation violation(Fault fault, int depth) {
        if (fault.branches().isEmpty()) {
            return subject.at(fault.path()).violation(fault.keyword(), fault.demand(), rules.specRef(fault));
        }
        List<Violation> causes = new ArrayList<>();
        for (Failure branch : depth < MAX_CAUSE_DEPTH ? fault.branches() : List.<Failure>of()) {
            int room = Math.min(MAX_CAUSES_PER_BRANCH, MAX_CAUSES - causes.size());
            first(room, branch).forEach(cause -> causes.add(violation(cause, depth + 1)));
        }
        String demand = fault.demand().concat(nearestMiss(fault));
        return subject.at(fault.path()).violation(fault.keyword(), demand, rules.specRef(fault), causes);
    }

    /** Says what the nearest branch lacks, so that the message helps without its causes. */
    private String nearestMiss(Fault choice) {
        if (Branches.allMissTheType(choice.branches())) {
            return "";
        }
        Fault nearest = innermost(choice);
        String name = choice.branches().get(0).schema().name();
        return "; for " + (name.isEmpty() ? "the nearest" : SafeText.name(name)) + ", "
                + (nearest.path().equals(choice.path())
                        ? "it"
                        : subject.at(nearest.path()).nameInSentence()) + " " + nearest.demand();
    }

    /** Follows the nearest branches down. Each choice among the causes would go the same way again. */
    private Fault innermost(Fault fault) {
        if (fault.branches().isEmpty() || Branches.allMissTheType(fault.branches())) {
            return fault;
        }
        Failure nearest = fault.branches().get(0);
        Fault known = innermost.get(nearest);
        if (known == null) {
            known = innermost(first(1, nearest).get(0));
            innermost.put(nearest, known);
        }
        return known;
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
