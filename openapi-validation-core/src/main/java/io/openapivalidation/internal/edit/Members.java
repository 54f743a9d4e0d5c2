package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Adds a member to an object where its author would: in order, if the others are. */
final class Members {
    private Members() {}

    /** Where the keys are not sorted, it goes last. */
    static void put(ObjectNode object, String key, JsonNode value) {
        putAfter(object, key, value, last(names(object), name -> true));
    }

    /** Where the keys are not sorted, it goes before the first of these that is there, or else last. */
    static void putBefore(ObjectNode object, String key, JsonNode value, String... later) {
        List<String> names = names(object).stream()
                .takeWhile(name -> !List.of(later).contains(name))
                .toList();
        putAfter(object, key, value, last(names, name -> true));
    }

    /** Where the keys are not sorted, it follows this one, or comes first if that is null. */
    static void putAfter(ObjectNode object, String key, JsonNode value, @Nullable String earlier) {
        List<String> names = names(object);
        boolean sorted =
                names.size() > 2 && names.equals(names.stream().sorted().toList());
        insert(object, key, value, sorted ? last(names, name -> name.compareTo(key) < 0) : earlier);
    }

    static void putSorted(ObjectNode object, String key, JsonNode value) {
        insert(object, key, value, last(names(object), name -> name.compareTo(key) < 0));
    }

    static void insert(ObjectNode object, String key, JsonNode value, @Nullable String earlier) {
        ObjectNode later = Draft.object();
        if (!object.has(key)) {
            List<String> names = names(object);
            names.subList(earlier == null ? 0 : names.indexOf(earlier) + 1, names.size())
                    .forEach(name -> later.set(name, object.remove(name)));
        }
        object.set(key, value);
        object.setAll(later);
    }

    /** Returns the member that is an object, and adds it if it is missing. */
    static ObjectNode objectIn(ObjectNode object, String key, String... later) {
        if (!object.path(key).isObject()) {
            putBefore(object, key, Draft.object(), later);
        }
        return (ObjectNode) object.get(key);
    }

    static ArrayNode arrayIn(ObjectNode object, String key, String... later) {
        if (!object.path(key).isArray()) {
            putBefore(object, key, object.arrayNode(), later);
        }
        return (ArrayNode) object.get(key);
    }

    static List<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    static Stream<JsonNode> values(JsonNode container) {
        return StreamSupport.stream(container.spliterator(), false);
    }

    static @Nullable String last(List<String> names, Predicate<String> wanted) {
        return names.stream().filter(wanted).reduce((first, second) -> second).orElse(null);
    }
}
