package io.openapivalidation.internal.binding;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One value that the application sees in a parameter or a form, and that the check of the request as it was sent did not.
 *
 * @param explanation why, for a violation's message
 */
record BoundEdit(List<String> path, BoundText bound, String explanation) {
    /** Spring sets aliases of one name in an order of its own, so any of them may win. More than this many are no honest request. */
    private static final int MAX_ROUNDS = 8;

    /** Returns the edits in groups, within each of which none overwrites another; empty if there are too many groups. */
    static List<List<BoundEdit>> inRounds(List<BoundEdit> edits) {
        List<List<BoundEdit>> rounds = new ArrayList<>();
        for (List<BoundEdit> left = edits; !left.isEmpty(); ) {
            if (rounds.size() == MAX_ROUNDS) {
                return List.of();
            }
            Set<List<String>> taken = new HashSet<>();
            Map<Boolean, List<BoundEdit>> byFit = left.stream()
                    .sorted(Comparator.comparingInt(edit -> edit.path.size()))
                    .collect(Collectors.partitioningBy(edit -> edit.takesPlace(taken)));
            rounds.add(requireNonNull(byFit.get(true)));
            left = requireNonNull(byFit.get(false));
        }
        return rounds;
    }

    private boolean takesPlace(Set<List<String>> taken) {
        return IntStream.range(0, path.size()).noneMatch(length -> taken.contains(path.subList(0, length)))
                && taken.add(path);
    }

    boolean isAbout(Violation violation, Subject input) {
        return (violation.location() + "/")
                .startsWith(input.at(List.<Object>copyOf(path)).pointer() + "/");
    }
}
