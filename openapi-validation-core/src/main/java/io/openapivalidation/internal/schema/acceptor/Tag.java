package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A property that tells the branches of a choice apart without a discriminator, because they allow it different values. */
final class Tag {
    private final String property;
    private final List<Schema> branches;

    /** A branch that does not list the property's values is absent. */
    private final Map<Schema, Set<JsonNode>> allowedByBranch = new HashMap<>();

    private final Map<JsonNode, List<Schema>> branchesByValue = new LinkedHashMap<>();

    private Tag(String property, List<Schema> branches) {
        this.property = property;
        this.branches = branches;
        for (Schema branch : branches) {
            Set<JsonNode> allowed = ListedValues.of(conjuncts(branch)
                    .flatMap(rule ->
                            Stream.ofNullable(rule.properties().declared().get(property)))
                    .flatMap(Tag::conjuncts)
                    .toList());
            if (allowed != null) {
                allowedByBranch.put(branch, allowed);
            }
        }
        allowedByBranch.values().stream()
                .flatMap(Set::stream)
                .filter(Tag::tells)
                .forEach(value -> branchesByValue.computeIfAbsent(value, this::allowing));
    }

    /** Returns the property that leaves the fewest branches to try; null if none rules any out. */
    static @Nullable Tag of(List<Schema> branches) {
        return branches.stream()
                .flatMap(Tag::conjuncts)
                .flatMap(rule -> rule.properties().declared().entrySet().stream())
                .filter(property ->
                        ListedValues.of(conjuncts(property.getValue()).toList()) != null)
                .map(Map.Entry::getKey)
                .distinct()
                .filter(TagStep::canSeek)
                .map(property -> new Tag(property, branches))
                .filter(tag -> tag.branchesLeft() < branches.size())
                .min(Comparator.comparingDouble(Tag::branchesLeft))
                .orElse(null);
    }

    /** The average over the listed values. Branches that list none are left by all, and mostly leave all. */
    private double branchesLeft() {
        double listing = (double) allowedByBranch.size() / branches.size();
        double left =
                branchesByValue.values().stream().mapToInt(List::size).average().orElse(branches.size());
        return listing * left + (1 - listing) * branches.size();
    }

    private static Stream<Keywords> conjuncts(Schema schema) {
        Keywords keywords = schema.keywords();
        return Stream.concat(
                Stream.of(keywords), keywords.inPlace().allOf().stream().flatMap(Tag::conjuncts));
    }

    /** Null may be admitted whatever is listed. */
    private static boolean tells(JsonNode value) {
        return value.isValueNode() && !value.isNull();
    }

    private List<Schema> allowing(JsonNode value) {
        return those(branch -> !allowedByBranch.containsKey(branch)
                || allowedByBranch.get(branch).contains(value));
    }

    private List<Schema> those(Predicate<Schema> test) {
        return branches.stream().filter(test).toList();
    }

    /** Takes a function that gives the acceptor for the branches that are left. */
    Step step(Function<List<Schema>, Acceptor> narrowed) {
        Map<JsonNode, Acceptor> listed = new HashMap<>();
        branchesByValue.forEach((value, left) -> listed.put(value, narrowed.apply(left)));
        Acceptor unlisted = narrowed.apply(those(branch -> !allowedByBranch.containsKey(branch)));
        Acceptor absent = narrowed.apply(those(branch ->
                conjuncts(branch).noneMatch(rule -> rule.properties().required().contains(property))));
        Acceptor untold = narrowed.apply(branches);
        return new TagStep(
                property,
                listed.keySet().stream()
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::textValue)
                        .toList(),
                value -> value == null ? absent : tells(value) ? listed.getOrDefault(value, unlisted) : untold);
    }
}
