package io.openapivalidation.internal.tally;

import io.openapivalidation.internal.evidence.ClientNames;
import io.openapivalidation.internal.evidence.DataNames;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Observation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * The faults of one operation, grouped. Clients choose names, and so could make any number of groups; but the rules of a
 * document are finite, so each rule gets a few groups and one for the rest. Junk under one rule then never crowds out
 * another, and refused requests never crowd out drift. Thread-safe.
 */
final class ViolationGroups {
    private static final String ELSEWHERE = "(other locations)";
    private static final int MAX_PER_RULE = 20;
    private static final int MAX_PER_ORIGIN = 200;
    private static final int MAX_TEXT_LENGTH = 300;

    private final Retention retention;
    private final Map<ViolationGroup.Key, ViolationGroup> groups = new ConcurrentHashMap<>();
    private final Map<ViolationGroup.Key, AtomicInteger> sizeByRule = new ConcurrentHashMap<>();
    private final Map<Origin, AtomicInteger> sizeByOrigin = new ConcurrentHashMap<>();

    ViolationGroups(Retention retention) {
        this.retention = retention;
    }

    /** Counts what was seen in one message. */
    void record(List<Observation> observations, Origin origin, Instant time) {
        if (observations.isEmpty()) {
            return;
        }
        Set<ViolationGroup> counted = new HashSet<>();
        Set<Cause.Key> causes = new HashSet<>();
        for (Observation seen : observations) {
            ClientNames names = ClientNames.folding(seen);
            ViolationGroup.Key key = retention == Retention.WHOLE
                    ? new ViolationGroup.Key(
                            origin, seen.keyword(), seen.specRef(), names.location(), seen.facts(), seen.sample())
                    : new ViolationGroup.Key(
                            origin,
                            seen.keyword(),
                            seen.specRef(),
                            cut(names.location()),
                            masked(seen.facts(), origin),
                            null);
            ViolationGroup group = groupFor(key, () -> message(seen, names, key.facts()));
            group.addSketch(seen.sketch());
            if (counted.add(group)) {
                group.occurrences.addOne(time);
                if (!causes.add(group.cause())) {
                    group.repeats.increment();
                }
            }
        }
    }

    void add(ViolationGroup group) {
        groupFor(group.key(), group::message).add(group);
    }

    private ViolationGroup groupFor(ViolationGroup.Key key, Supplier<String> message) {
        ViolationGroup known = groups.get(key);
        if (known != null) {
            return known;
        }
        ViolationGroup.Key rest = restOfRule(key);
        AtomicInteger ofRule = sizeByRule.computeIfAbsent(rest, rule -> new AtomicInteger());
        AtomicInteger ofOrigin = sizeByOrigin.computeIfAbsent(key.origin(), origin -> new AtomicInteger());
        boolean room = retention == Retention.WHOLE
                || ofRule.get() == 0
                || (ofRule.get() < MAX_PER_RULE && ofOrigin.get() < MAX_PER_ORIGIN);
        return groups.computeIfAbsent(room ? key : rest, chosen -> {
            if (!chosen.equals(rest)) {
                ofRule.incrementAndGet();
                ofOrigin.incrementAndGet();
            }
            return new ViolationGroup(chosen, message.get());
        });
    }

    /** Keeps only what the document or a closed list decides. */
    private static ViolationGroup.Key restOfRule(ViolationGroup.Key key) {
        Facts facts = key.facts().withStatus(0);
        facts = hasClientName(facts) ? facts.withName(DataNames.MASK) : facts;
        facts = facts.mediaType().isEmpty() ? facts : facts.withMediaType(DataNames.MASK);
        return new ViolationGroup.Key(key.origin(), key.keyword(), key.specRef(), ELSEWHERE, facts, null);
    }

    private static Facts masked(Facts facts, Origin origin) {
        Facts named =
                hasClientName(facts) && DataNames.mayBeData(facts.name()) ? facts.withName(DataNames.MASK) : facts;
        return origin.isRequest() && DataNames.isAddressOrId(facts.mediaType())
                ? named.withMediaType(DataNames.MASK)
                : named;
    }

    private static boolean hasClientName(Facts facts) {
        return switch (facts.mismatch()) {
            case UNDECLARED_PARAMETER, FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY -> true;
            default -> false;
        };
    }

    private static String message(Observation seen, ClientNames names, Facts kept) {
        String message = names.message(ClientNames.withoutIndexes(ClientNames.withoutBranch(seen.message())));
        return cut(message.replace(seen.facts().mediaType(), kept.mediaType()));
    }

    private static String cut(String text) {
        return text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "..." : text;
    }

    /** Returns the groups as they are now, the most frequent first. */
    List<ViolationGroup> sorted() {
        List<ViolationGroup> snapshot = new ArrayList<>();
        for (ViolationGroup live : groups.values()) {
            ViolationGroup copy = new ViolationGroup(live.key(), live.message());
            copy.add(live);
            if (copy.occurrences.isWhole()) {
                snapshot.add(copy);
            }
        }
        snapshot.sort(Comparator.comparingLong((ViolationGroup group) -> -group.occurrences.count())
                .thenComparing(group -> group.key().location())
                .thenComparing(group -> group.key().toString()));
        return snapshot;
    }
}
