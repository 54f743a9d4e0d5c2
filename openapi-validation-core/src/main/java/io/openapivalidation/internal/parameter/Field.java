package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a value that is written as one or more {@link Pairs}: in a query, a form, a cookie or a matrix segment. */
record Field(String name, Style style, Shape shape) {

    static MalformedException sentTwice() {
        return new MalformedException("must be sent only once");
    }

    static MalformedException sentBothWays() {
        return new MalformedException("must be sent either as one value or as its properties, not as both");
    }

    /** Returns whether the properties of an object stand as pairs of their own. */
    boolean spreads() {
        return style.explode() && style.kind() != Style.Kind.DEEP_OBJECT && shape.asksFor(JsonType.OBJECT);
    }

    /** Returns whether its value may be sent under other keys than its name. */
    boolean takesOtherKeys() {
        return style.kind() == Style.Kind.DEEP_OBJECT || spreads() || shape.isNested();
    }

    /** Returns whether the schema or the style names this key. */
    boolean names(String key) {
        return (key.equals(name) && takesOwnName())
                || (spreads() && (shape.propertyNames().contains(key) || leadsIntoProperty(key)))
                || leadsIntoValue(key);
    }

    /** No style says how to write nested objects, so each way that frameworks bind is taken. */
    private boolean leadsIntoValue(String key) {
        if (!DeepObject.leadsInto(name, key)
                || (spreads() && (shape.propertyNames().contains(key) || leadsIntoProperty(key)))) {
            return false;
        }
        return shape.isNested()
                || (style.kind() == Style.Kind.DEEP_OBJECT && DeepObject.isMemberOf(name, key))
                || (shape.isUnknown() && key.contains("["));
    }

    private boolean leadsIntoProperty(String key) {
        String head = DeepObject.head(key);
        if (!DeepObject.leadsInto(head, key) || !shape.propertyNames().contains(head)) {
            return false;
        }
        Shape property = shape.property(head);
        return property.asksFor(JsonType.OBJECT) || property.asksFor(JsonType.ARRAY) || property.isUnknown();
    }

    /** Returns whether this is a free-form object that takes a key which nothing else names. */
    boolean invites(String key) {
        return spreads() && shape.invites(key);
    }

    private boolean takesOwnName() {
        return !spreads()
                || shape.asksForScalar()
                || shape.asksFor(JsonType.ARRAY)
                || (shape.isNested() && !shape.propertyNames().contains(name));
    }

    /** Returns null if the value is absent. {@code named} tells the keys that belong to some field. */
    @Nullable
    JsonNode read(Pairs pairs, Escaping escaping, Predicate<String> named) {
        List<String> own = takesOwnName() ? pairs.values(name) : List.of();
        JsonNode members = spreads() ? spread(pairs, escaping, named) : null;
        if (style.kind() == Style.Kind.DEEP_OBJECT || shape.isNested() || shape.isUnknown()) {
            List<String> keys =
                    pairs.names().stream().filter(this::leadsIntoValue).toList();
            if (members != null && !keys.isEmpty()) {
                throw new MalformedException(
                        "must have its properties sent either all under its name or all without it");
            }
            members = members != null ? members : DeepObject.read(name, keys, pairs, escaping, shape);
        }
        if (own.isEmpty()) {
            return members;
        }
        if (members != null) {
            throw sentBothWays();
        }

        if (style.explode() || style.kind() == Style.Kind.DEEP_OBJECT) {
            if (isListInTheWrongStyle(own)) {
                throw new MalformedException("must be repeated for each item, not separated by commas");
            }
            return (shape.isNested() ? Conversion.BY_SCHEMA : Conversion.TEXT).applyToAll(own, escaping, shape);
        }
        if (own.size() > 1) {
            throw shape.asksFor(JsonType.ARRAY)
                    ? new MalformedException("must be sent once, with its items separated by " + style.separatorName())
                    : sentTwice();
        }
        String text = shape.isNested() ? escaping.decode(own.get(0)).strip() : "";
        if (text.startsWith("{") || text.startsWith("[")) {
            // Items that are JSON and separated by commas are a JSON array, but for its brackets.
            return Coercion.fromTextOrJson(
                    text.startsWith("{") && !shape.asksFor(JsonType.OBJECT) ? "[" + text + "]" : text, shape);
        }
        return new Delimited(style, escaping, shape).read(own.get(0));
    }

    /** This common mistake would otherwise be reported as a first item that is no number. */
    private boolean isListInTheWrongStyle(List<String> own) {
        if (own.size() > 1 || own.get(0).indexOf(',') < 0 || shape.asksForScalar()) {
            return false;
        }
        return shape.item(0).asksForNumber() && !shape.item(0).asksFor(JsonType.STRING);
    }

    private @Nullable JsonNode spread(Pairs pairs, Escaping escaping, Predicate<String> named) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        Map<String, List<String>> keysByProperty = new LinkedHashMap<>(0);
        for (String key : pairs.names()) {
            boolean declared = shape.propertyNames().contains(key);
            if (!declared && leadsIntoProperty(key)) {
                keysByProperty
                        .computeIfAbsent(DeepObject.head(key), head -> new ArrayList<>())
                        .add(key);
            } else if (declared || (!named.test(key) && shape.invites(key))) {
                set(
                        object,
                        key,
                        () -> Conversion.BY_SCHEMA.applyToAll(pairs.values(key), escaping, shape.property(key)));
            }
        }
        keysByProperty.forEach((property, keys) -> set(
                object, property, () -> DeepObject.read(property, keys, pairs, escaping, shape.property(property))));
        return object.isEmpty() ? null : object;
    }

    private static void set(ObjectNode object, String property, Supplier<@Nullable JsonNode> reading) {
        try {
            if (object.replace(property, reading.get()) != null) {
                throw sentBothWays();
            }
        } catch (MalformedException e) {
            throw e.under(property);
        }
    }
}
