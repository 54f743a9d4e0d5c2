package io.openapivalidation.report;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The violations of one operation, grouped. Clients choose names, and so could make any number of locations; but the
 * rules of a document are finite, so each rule gets a few locations and one group for the rest. Junk under one rule
 * then never crowds out another.
 */
final class ViolationGroups {
    private static final String ELSEWHERE = "(other locations)";

    private static final int MAX_LOCATIONS_PER_RULE = 20;
    private static final int MAX_GROUPS = 200;
    private static final int MAX_TEXT_LENGTH = 300;

    record Rule(String direction, String keyword, String specRef) {}

    /** The message is that of the first violation, and the count is of exchanges. */
    record Group(Rule rule, String location, String message, Occurrences occurrences) {}

    private final Map<Rule, Map<String, Group>> byRule = new ConcurrentHashMap<>();
    private final AtomicInteger size = new AtomicInteger();

    void record(List<Violation> violations, Instant time) {
        Set<Group> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Violation violation : violations) {
            Group once = folded(violation, time);
            Group known = groupFor(once);
            if (counted.add(known)) {
                known.occurrences().add(once.occurrences());
            }
        }
    }

    void add(Group group) {
        groupFor(group).occurrences().add(group.occurrences());
    }

    /** Returns the group that takes these occurrences, which are not yet counted in it. */
    private Group groupFor(Group group) {
        Map<String, Group> locations = byRule.get(group.rule());
        locations =
                locations != null ? locations : byRule.computeIfAbsent(group.rule(), rule -> new ConcurrentHashMap<>());
        Group known = locations.get(group.location());
        if (known != null) {
            return known;
        }
        int named = locations.size() - (locations.containsKey(ELSEWHERE) ? 1 : 0);
        boolean room = named < MAX_LOCATIONS_PER_RULE && (named == 0 || size.get() < MAX_GROUPS);
        String location = room ? group.location() : ELSEWHERE;
        known = locations.get(location);
        return known != null
                ? known
                : locations.computeIfAbsent(location, key -> {
                    size.addAndGet(key.equals(ELSEWHERE) ? 0 : 1);
                    Occurrences none = Occurrences.of(
                            0, group.occurrences().first(), group.occurrences().last());
                    return new Group(group.rule(), key, group.message(), none);
                });
    }

    private static Group folded(Violation violation, Instant time) {
        Violation folded = ClientNames.folded(violation);
        String direction = violation.code() == ErrorCode.INVALID_RSP ? "response" : "request";
        Rule rule = new Rule(direction, violation.keyword(), violation.specRef());
        return new Group(rule, cut(folded.location()), cut(folded.message()), Occurrences.once(time));
    }

    private static String cut(String text) {
        return text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "..." : text;
    }

    /** Returns the groups, the most frequent first. */
    List<Group> sorted() {
        return byRule.values().stream()
                .flatMap(locations -> locations.values().stream())
                .map(group -> new Group(
                        group.rule(),
                        group.location(),
                        group.message(),
                        group.occurrences().snapshot()))
                .sorted(Comparator.comparingLong(
                                (Group group) -> -group.occurrences().count())
                        .thenComparing(Group::location)
                        .thenComparing(group -> group.rule().toString()))
                .toList();
    }
}
