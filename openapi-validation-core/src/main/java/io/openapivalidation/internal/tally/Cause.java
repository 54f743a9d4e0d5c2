package io.openapivalidation.internal.tally;

import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One reason for faults, in however many operations and locations they show.
 *
 * @param instances the most frequent first
 */
public record Cause(Key key, List<Instance> instances) {

    /** Where a cause shows. */
    public record Instance(OperationTally operation, ViolationGroup group) {}

    /**
     * What the faults of one cause have in common.
     *
     * @param specRef empty for what operations each lack on their own, such as a status or a media type
     */
    public record Key(Origin origin, String keyword, String specRef, Facts facts) {

        static Key of(ViolationGroup.Key group) {
            Facts facts = group.facts();
            return switch (facts.mismatch()) {
                case STATUS -> new Key(group.origin(), group.keyword(), "", facts.withMediaType(""));
                case MEDIA_TYPE, UNDECLARED_BODY, MISSING_BODY, UNDECLARED_PARAMETER ->
                    new Key(group.origin(), group.keyword(), "", facts);
                default -> new Key(group.origin(), group.keyword(), group.specRef(), facts.withMediaType(""));
            };
        }

        /** Returns where the document would change: for a wrong type, that is the property and not what it refers to. */
        public String placeOf(ViolationGroup group) {
            return facts.site().isEmpty() ? group.key().specRef() : facts.site();
        }
    }

    /** Returns the causes in a tally, the largest first. */
    public static List<Cause> allIn(Tally tally) {
        Map<Key, List<Instance>> byKey = new LinkedHashMap<>();
        for (OperationTally operation : tally.operations()) {
            operation
                    .groups()
                    .forEach(group -> byKey.computeIfAbsent(group.cause(), key -> new ArrayList<>())
                            .add(new Instance(operation, group)));
        }
        Comparator<Instance> frequentFirst = Comparator.comparingLong(
                instance -> -instance.group().occurrences().count());
        return byKey.entrySet().stream()
                .map(cause -> new Cause(
                        cause.getKey(),
                        cause.getValue().stream().sorted(frequentFirst).toList()))
                .sorted(Comparator.comparingLong(cause -> -cause.exchanges()))
                .toList();
    }

    public long exchanges() {
        return instances.stream()
                .mapToLong(instance -> instance.group().ownExchanges())
                .sum();
    }

    public List<OperationTally> operations() {
        return instances.stream().map(Instance::operation).distinct().toList();
    }

    /** Returns the {@code specRef} of each place where the document would change. */
    public List<String> places() {
        return instances.stream()
                .map(instance -> key.placeOf(instance.group()))
                .distinct()
                .toList();
    }

    public boolean isViolation() {
        return instances.get(0).group().isViolation();
    }

    /** Returns a sentence that holds for every operation. */
    public String message() {
        Facts facts = key.facts();
        String message =
                key.origin().isRequest() ? "request" : (facts.status() == 0 ? "" : facts.status() + " ") + "response";
        String typed = facts.mediaType().isEmpty() ? "" : " of type " + facts.mediaType();
        return switch (facts.mismatch()) {
            case STATUS ->
                "The response status " + (facts.status() == 0 ? "" : facts.status() + " ") + "is not declared.";
            case MEDIA_TYPE ->
                facts.mediaType().isEmpty()
                        ? "The " + message + " has a body, but names no media type."
                        : "The " + message + " has the media type " + facts.mediaType() + ", which is not declared.";
            case UNDECLARED_BODY -> "The " + message + " has a body" + typed + ", but none is declared.";
            case MISSING_BODY -> "The " + message + " has no body, but must have one.";
            case UNDECLARED_PARAMETER -> "Query parameter " + SafeText.name(facts.name()) + " is not declared.";
            default -> instances.get(0).group().message();
        };
    }
}
