package io.openapivalidation.internal.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.Applicable;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds values that a schema accepts. It proposes simple candidates and lets the validator judge them, so it needs no
 * exact knowledge of any keyword. Not thread-safe.
 */
public final class ExampleValues {
    /** From this depth on, objects get only their required properties. */
    private static final int SPARSE_DEPTH = 3;

    private static final int MAX_ITEMS = 1000;
    private static final int MAX_STEPS = 50_000;

    private record Key(List<Schema> roots, int depth, int variant) {}

    private final Schemas schemas;
    private final Map<Key, Optional<JsonNode>> built = new HashMap<>();

    public ExampleValues(Schemas schemas) {
        this.schemas = schemas;
    }

    /** Returns a canonical value that the schema accepts, if one is found. */
    public Optional<JsonNode> of(Schema schema) {
        try {
            return of(List.of(schema), 0, 0);
        } catch (LimitExceededException e) {
            return Optional.empty();
        }
    }

    /** Values of different variants differ where they can, for {@code uniqueItems}. */
    private Optional<JsonNode> of(List<Schema> roots, int depth, int variant) {
        Key key = new Key(roots, Math.min(depth, SPARSE_DEPTH), variant);
        Optional<JsonNode> value = built.putIfAbsent(key, Optional.empty()); // The placeholder ends a cycle.
        if (value == null) {
            value = built.size() > MAX_STEPS ? Optional.empty() : search(roots, depth, variant);
            built.put(key, value);
        }
        return value;
    }

    private Optional<JsonNode> search(List<Schema> roots, int depth, int variant) {
        Optional<JsonNode> lastResort = Optional.empty();
        for (Outline outline : Outline.allOf(roots)) {
            for (Supplier<Optional<JsonNode>> candidate : candidates(outline, depth, variant)) {
                Optional<JsonNode> value = candidate
                        .get()
                        .filter(json -> roots.stream()
                                .allMatch(root -> schemas.compiled(root).accepts(json)));
                if (value.isPresent() && !value.get().isNull()) {
                    return value;
                }
                lastResort = lastResort.or(() -> value);
            }
        }
        return lastResort;
    }

    private List<Supplier<Optional<JsonNode>>> candidates(Outline outline, int depth, int variant) {
        List<JsonNode> plain = new ArrayList<>(outline.statedValues());
        Collections.rotate(plain, -variant);
        if (variant > 0 && variant >= plain.size()) {
            plain.clear();
        }
        List<Supplier<Optional<JsonNode>>> candidates = new ArrayList<>();
        plain.forEach(value -> candidates.add(() -> Optional.of(value)));
        for (JsonType type : outline.types()) {
            boolean rich = depth < SPARSE_DEPTH;
            if (type == JsonType.OBJECT) {
                candidates.add(() -> object(outline, rich, depth, variant));
                candidates.add(() -> object(outline, !rich, depth, variant));
            } else if (type == JsonType.ARRAY) {
                candidates.add(() -> array(outline, rich ? 1 : 0, depth));
                candidates.add(() -> array(outline, rich ? 0 : 1, depth));
            } else {
                Scalars.of(type, outline, variant).forEach(value -> candidates.add(() -> Optional.of(value)));
            }
        }
        candidates.add(() -> Optional.of(NullNode.getInstance()));
        return candidates;
    }

    private Optional<JsonNode> object(Outline outline, boolean withOptional, int depth, int variant) {
        List<Keywords.Properties> rules =
                outline.keywords().map(Keywords::properties).toList();
        Set<String> required = new LinkedHashSet<>(outline.tags().keySet());
        Set<String> names = new LinkedHashSet<>();
        rules.forEach(rule -> required.addAll(rule.required()));
        rules.forEach(rule -> names.addAll(rule.declared().keySet()));
        names.addAll(required);
        int min = Math.min(
                MAX_ITEMS,
                rules.stream().mapToInt(Keywords.Properties::min).max().orElse(0));
        IntStream.rangeClosed(1, min).forEach(number -> names.add("key" + number));

        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name : names) {
            boolean declared = rules.stream().anyMatch(rule -> rule.declared().containsKey(name));
            boolean hidden = rules.stream().anyMatch(rule -> rule.hidden().contains(name));
            if (required.contains(name) || (!hidden && (object.size() < min || (withOptional && declared)))) {
                Optional<JsonNode> value = Optional.<JsonNode>ofNullable(
                                outline.tags().get(name))
                        .or(() -> of(Applicable.ofProperty(outline.schemas(), name), depth + 1, variant));
                if (value.isEmpty() && required.contains(name)) {
                    return Optional.empty();
                }
                value.ifPresent(json -> object.set(name, json));
            }
        }
        return Optional.of(object);
    }

    private Optional<JsonNode> array(Outline outline, int wanted, int depth) {
        List<Keywords.Items> rules = outline.keywords().map(Keywords::items).toList();
        List<Keywords.Contains> contains = rules.stream()
                .flatMap(rule -> Stream.ofNullable(rule.contains()))
                .toList();
        int size = Stream.concat(
                        rules.stream()
                                .map(rule -> Math.max(
                                        rule.min(), wanted * rule.prefix().size())),
                        contains.stream().map(Keywords.Contains::min))
                .reduce(wanted, Math::max);
        boolean unique = rules.stream().anyMatch(Keywords.Items::unique);
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (array.size() < Math.min(size, MAX_ITEMS)) {
            List<Schema> item = new ArrayList<>(Applicable.ofItem(outline.schemas(), array.size()));
            contains.stream().filter(rule -> array.size() < rule.min()).forEach(rule -> item.add(rule.schema()));
            Optional<JsonNode> value = of(item, depth + 1, unique ? array.size() : 0);
            if (value.isEmpty()) {
                return value;
            }
            array.add(value.get());
        }
        return Optional.of(array);
    }
}
