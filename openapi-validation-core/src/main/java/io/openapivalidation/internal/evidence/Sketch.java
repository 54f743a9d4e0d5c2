package io.openapivalidation.internal.evidence;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The JSON types and the property names of some values, and nothing else of them. Immutable.
 *
 * @param properties of the values that are objects; {@link DataNames#MASK} stands for the names that may be data
 * @param items of the values that are arrays; null if all were empty
 */
public record Sketch(
        Set<JsonType> types,
        Map<String, Sketch> properties,
        @Nullable Sketch items) {
    /** Of no value at all. */
    public static final Sketch NONE = new Sketch(Set.of(), Map.of(), null);

    /** The most properties, at all levels together. */
    static final int MAX_PROPERTIES = 200;

    private static final Map<JsonType, Sketch> PLAIN = JsonType.ALL.stream()
            .collect(Collectors.toUnmodifiableMap(type -> type, type -> new Sketch(Set.of(type), Map.of(), null)));

    public static Sketch of(JsonType type) {
        return requireNonNull(PLAIN.get(type));
    }

    public static Sketch of(JsonNode value) {
        return value.isContainerNode() ? SketchReader.read(value.traverse()) : of(JsonType.of(value));
    }

    /** Sketches the values of a parameter by what their text could be read as. */
    public static Sketch ofTexts(List<String> texts) {
        Sketch each = texts.stream().map(text -> of(typeOfText(text))).reduce(NONE, Sketch::plus);
        return texts.size() > 1 ? new Sketch(Set.of(JsonType.ARRAY), Map.of(), each) : each;
    }

    private static JsonType typeOfText(String text) {
        if (text.equals("true") || text.equals("false")) {
            return JsonType.BOOLEAN;
        }
        boolean digits = !text.isEmpty() && text.length() < 16 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        return digits && (text.length() == 1 || text.charAt(0) != '0') ? JsonType.INTEGER : JsonType.STRING;
    }

    public boolean isEmpty() {
        return types.isEmpty();
    }

    /** Returns the sketch of these values and the other's. Once it is full, it takes no further names. */
    public Sketch plus(Sketch other) {
        return covers(other) ? this : new Merger(MAX_PROPERTIES - size()).merge(this, other);
    }

    private boolean covers(Sketch other) {
        if (!types.containsAll(other.types) || (other.items != null && (items == null || !items.covers(other.items)))) {
            return false;
        }
        for (Map.Entry<String, Sketch> property : other.properties.entrySet()) {
            if (!properties.getOrDefault(property.getKey(), NONE).covers(property.getValue())) {
                return false;
            }
        }
        return true;
    }

    private int size() {
        return properties.values().stream()
                        .mapToInt(property -> 1 + property.size())
                        .sum()
                + (items == null ? 0 : items.size());
    }

    private static final class Merger {
        private int room;

        Merger(int room) {
            this.room = room;
        }

        Sketch merge(Sketch known, Sketch more) {
            if (known.covers(more)) {
                return known;
            }
            Set<JsonType> types = EnumSet.noneOf(JsonType.class);
            types.addAll(known.types);
            types.addAll(more.types);
            Map<String, Sketch> properties = new LinkedHashMap<>(known.properties);
            more.properties.forEach((name, property) -> {
                if (properties.containsKey(name) || room-- > 0) {
                    properties.put(name, merge(properties.getOrDefault(name, NONE), property));
                }
            });
            return new Sketch(
                    types,
                    properties,
                    more.items == null ? known.items : merge(requireNonNullElse(known.items, NONE), more.items));
        }
    }
}
