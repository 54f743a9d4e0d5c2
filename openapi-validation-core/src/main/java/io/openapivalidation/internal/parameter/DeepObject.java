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

/** Reads keys such as {@code filter[year][from]}, {@code items[0][price]}, {@code items[0].price} and {@code tags[]}. */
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

    /** Returns whether the key leads into the value of this name, with brackets or with dots. */
    static boolean leadsInto(String name, String key) {
        return key.length() > name.length() + 1
                && key.startsWith(name)
                && (key.charAt(name.length()) == '.'
                        || (key.charAt(name.length()) == '[' && key.indexOf(']', name.length()) > 0));
    }

    /** Returns the name that a key starts with: all of it up to a bracket or a dot. */
    static String head(String key) {
        int end = 0;
        while (end < key.length() && key.charAt(end) != '[' && key.charAt(end) != '.') {
            end++;
        }
        return key.substring(0, end);
    }

    /** Takes keys that lead into this name. Returns null if there is none. */
    static @Nullable JsonNode read(String name, List<String> keys, Pairs pairs, Escaping escaping, Shape shape) {
        Place root = new Place();
        for (String key : keys) {
            List<String> steps = steps(key, name.length(), shape.reader().limits());
            List<String> values = pairs.values(key);
            for (int i = 0; i < values.size(); i++) {
                place(root, steps, i).values.add(values.get(i));
            }
        }
        return root.members.isEmpty() ? null : value(root, escaping, shape);
    }

    /** A step between brackets may hold dots, and brackets that no further step follows. */
    private static List<String> steps(String key, int from, Limits limits) {
        List<String> steps = new ArrayList<>(2);
        for (int start = from; start < key.length(); ) {
            if (steps.size() == limits.maxDepth()) {
                throw limits.tooDeep();
            }
            boolean bracketed = key.charAt(start) == '[';
            int end = start + 1;
            while (end < key.length()
                    && !(isStepStart(key.charAt(end)) && (!bracketed || key.charAt(end - 1) == ']'))) {
                end++;
            }
            if (bracketed ? key.charAt(end - 1) != ']' : end == start + 1) {
                throw new MalformedException("must have its members written as [name] or .name");
            }
            steps.add(key.substring(start + 1, bracketed ? end - 1 : end));
            start = end;
        }
        return steps;
    }

    private static boolean isStepStart(char c) {
        return c == '[' || c == '.';
    }

    /** An empty step stands for a position: the n-th value of its key goes to the n-th item. */
    private static Place place(Place root, List<String> steps, int occurrence) {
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
            return (shape.asksFor(JsonType.OBJECT) || shape.isNested() ? Conversion.BY_SCHEMA : Conversion.TEXT)
                    .applyToAll(place.values, escaping, shape);
        }
        if (!place.values.isEmpty()) {
            throw Field.sentBothWays();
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
