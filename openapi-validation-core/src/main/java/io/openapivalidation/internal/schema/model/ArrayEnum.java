package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An {@code enum} of scalars on an array would admit no value at all, so its author can only mean the items. */
public final class ArrayEnum {
    private ArrayEnum() {}

    public static boolean meansItems(Node schema) {
        List<Node> values = schema.get("enum").elements();
        return isOnlyArray(schema.json().path("type"))
                && values.stream().anyMatch(value -> !value.json().isNull())
                && values.stream().noneMatch(value -> value.json().isContainerNode());
    }

    private static boolean isOnlyArray(JsonNode type) {
        Set<String> names = new HashSet<>();
        for (JsonNode name : type.isArray() ? type : List.of(type)) {
            names.add(name.asText());
        }
        names.remove("null");
        return names.equals(Set.of("array"));
    }

    /** Returns what is demanded of each item: one of the values, and whatever {@code items} says. */
    static Keywords ofItems(Set<JsonNode> values, @Nullable Schema items) {
        return Keywords.of(
                new Keywords.Values(JsonType.ALL, values, null, null),
                new Keywords.InPlace(
                        Stream.ofNullable(items).toList(), List.of(), List.of(), null, null, Map.of(), null));
    }
}
