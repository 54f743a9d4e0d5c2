package io.openapivalidation.internal.example;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to meet some schemas: them, all that follow from them, and one branch of each choice.
 *
 * @param tags the values that discriminators need for the chosen branches
 */
record Outline(Set<Schema> schemas, Map<String, JsonNode> tags) {
    private static final int MAX_OUTLINES = 32;

    static List<Outline> allOf(List<Schema> roots) {
        List<Outline> outlines = new ArrayList<>();
        expand(
                new Outline(new LinkedHashSet<>(), new HashMap<>()),
                new ArrayDeque<>(roots),
                new ArrayDeque<>(),
                outlines);
        return outlines;
    }

    private record Option(@Nullable Schema schema, Map<String, JsonNode> tag) {}

    private static void expand(
            Outline outline, Deque<Schema> pending, Deque<List<Option>> choices, List<Outline> outlines) {
        while (!pending.isEmpty()) {
            Schema schema = pending.poll();
            if (outline.schemas.add(schema)) {
                pending.addAll(schema.keywords().inPlace().allOf());
                choices.addAll(choicesOf(schema.keywords().inPlace(), outline.tags));
            }
        }
        List<Option> choice = choices.poll();
        if (choice == null) {
            outlines.add(outline);
            return;
        }
        for (int i = 0; i < choice.size() && outlines.size() < MAX_OUTLINES; i++) {
            Outline next = new Outline(new LinkedHashSet<>(outline.schemas), new HashMap<>(outline.tags));
            choice.get(i).tag().forEach(next.tags::putIfAbsent);
            expand(
                    next,
                    new ArrayDeque<>(Stream.ofNullable(choice.get(i).schema()).toList()),
                    new ArrayDeque<>(choices),
                    outlines);
        }
    }

    private static List<List<Option>> choicesOf(Keywords.InPlace inPlace, Map<String, JsonNode> tags) {
        List<List<Option>> choices = new ArrayList<>();
        for (List<Schema> branches : List.of(inPlace.anyOf(), inPlace.oneOf())) {
            choices.add(branches.stream()
                    .map(branch -> new Option(branch, Map.of()))
                    .toList());
        }
        if (inPlace.condition() != null) {
            choices.add(List.of(
                    new Option(inPlace.condition().then(), Map.of()),
                    new Option(inPlace.condition().otherwise(), Map.of())));
        }
        Discriminator discriminator = inPlace.discriminator();
        if (discriminator != null && !tags.containsKey(discriminator.property())) {
            List<Option> options = new ArrayList<>();
            discriminator
                    .choices()
                    .forEach((value, schema) ->
                            options.add(new Option(schema, Map.of(discriminator.property(), TextNode.valueOf(value)))));
            discriminator.choices().values().forEach(schema -> options.add(new Option(schema, Map.of())));
            // A child that is being built already compiles to no keywords here, and is the one to name.
            options.sort(Comparator.comparing(
                    option -> !requireNonNull(option.schema()).keywords().isEmpty()));
            choices.add(options);
        }
        choices.removeIf(List::isEmpty);
        return choices;
    }

    Stream<Keywords> keywords() {
        return schemas.stream().map(Schema::keywords);
    }

    /** Returns the values that the document itself offers, the most telling first. */
    List<JsonNode> statedValues() {
        Set<JsonNode> values = new LinkedHashSet<>();
        for (Schema schema : schemas) {
            Node node = schema.node();
            Stream.concat(node.get("examples").elements().stream(), Stream.of(node.get("example"), node.get("default")))
                    .filter(Node::exists)
                    .forEach(stated -> values.add(Canonical.of(stated.json())));
        }
        keywords().map(Keywords::values).forEach(rule -> {
            Optional.ofNullable(rule.constant()).ifPresent(values::add);
            Optional.ofNullable(rule.allowed()).ifPresent(values::addAll);
        });
        return List.copyOf(values);
    }

    /** Returns the possible types; one that the other keywords speak of comes first. */
    List<JsonType> types() {
        List<JsonType> types = new ArrayList<>(JsonType.ALL);
        keywords().forEach(keywords -> types.retainAll(keywords.values().types()));
        types.sort(Comparator.comparing(type -> keywords().noneMatch(keywords -> speaksOf(keywords, type))));
        return types;
    }

    private static boolean speaksOf(Keywords keywords, JsonType type) {
        return switch (type) {
            case OBJECT ->
                !keywords.properties().equals(Keywords.Properties.NONE)
                        || keywords.inPlace().discriminator() != null;
            case ARRAY -> !keywords.items().equals(Keywords.Items.NONE);
            case INTEGER, NUMBER -> !keywords.numbers().equals(Keywords.Numbers.NONE);
            default -> false;
        };
    }
}
