package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads keys such as {@code filter[year][from]}, {@code items[0][price]} and {@code tags[]}. */
final class DeepObject {
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    /** A place in the value, which has either members or values. */
    private static final class Place {
        final Map<String, Place> members = new LinkedHashMap<>();
        final List<String> values = new ArrayList<>();
        boolean appended;
    }

    private DeepObject() {}

    static boolean isMemberOf(String name, String key) {
        return key.startsWith(name) && key.startsWith("[", name.length()) && key.endsWith("]");
    }

    /** Returns null if no key belongs to this name. */
    static @Nullable JsonNode read(String name, Pairs pairs, Escaping escaping, Shape shape) {
        Limits limits = shape.reader().limits();
        Place root = new Place();
        for (String key : pairs.names()) {
            if (isMemberOf(name, key)) {
                String[] steps =
                        key.substring(name.length() + 1, key.length() - 1).split("]\\[", limits.maxDepth() + 1);
                if (steps.length > limits.maxDepth()) {
                    throw limits.tooDeep();
                }
                List<String> values = pairs.values(key);
                for (int i = 0; i < values.size(); i++) {
                    place(root, steps, i).values.add(values.get(i));
                }
            }
        }
        return root.members.isEmpty() ? null : value(root, escaping, shape);
    }

    /** An empty step stands for a position: the n-th value of its key goes to the n-th item. */
    private static Place place(Place root, String[] steps, int occurrence) {
        Place place = root;
        for (String step : steps) {
            place.appended |= step.isEmpty();
            place = place.members.computeIfAbsent(
                    step.isEmpty() ? Integer.toString(occurrence) : step, key -> new Place());
        }
        return place;
    }

    private static JsonNode value(Place place, Escaping escaping, Shape shape) {
        if (place.members.isEmpty()) {
            return Conversion.TEXT.applyToAll(place.values, escaping, shape);
        }
        if (!place.values.isEmpty()) {
            throw new MalformedException("must be sent either as one value or as its properties, not as both");
        }
        boolean list = (place.appended || shape.asksFor(JsonType.ARRAY))
                && place.members.keySet().stream()
                        .allMatch(step -> INDEX.matcher(step).matches());
        return list ? array(place, escaping, shape) : object(place, escaping, shape);
    }

    private static JsonNode array(Place place, Escaping escaping, Shape shape) {
        Map<Integer, Place> inOrder = new TreeMap<>();
        place.members.forEach((index, item) -> inOrder.put(Integer.valueOf(index), item));
        ArrayNode array = JsonNodeFactory.instance.arrayNode(inOrder.size());
        inOrder.values().forEach(item -> array.add(member(array.size(), item, escaping, shape.item(array.size()))));
        return array;
    }

    private static JsonNode object(Place place, Escaping escaping, Shape shape) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        place.members.forEach((name, member) -> object.set(name, member(name, member, escaping, shape.property(name))));
        return object;
    }

    private static JsonNode member(Object step, Place place, Escaping escaping, Shape shape) {
        try {
            return value(place, escaping, shape);
        } catch (MalformedException e) {
            throw e.under(step);
        }
    }
}
