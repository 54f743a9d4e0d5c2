package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a value that is written as one or more {@link Pairs}: in a query, a form, a cookie or a matrix segment. */
record Field(String name, Style style, Shape shape) {

    static MalformedException sentTwice() {
        return new MalformedException("must be sent only once");
    }

    /** Returns whether the properties of an object stand as pairs of their own. */
    boolean spreads() {
        return style.explode() && style.kind() != Style.Kind.DEEP_OBJECT && shape.asksFor(JsonType.OBJECT);
    }

    /** Returns whether the schema or the style names this key. */
    boolean names(String key) {
        if (style.kind() == Style.Kind.DEEP_OBJECT) {
            return key.equals(name) || DeepObject.isMemberOf(name, key);
        }
        return (key.equals(name) && takesOwnName())
                || (spreads() && shape.propertyNames().contains(key));
    }

    /** Returns whether this is a free-form object that takes a key which nothing else names. */
    boolean invites(String key) {
        return spreads() && shape.invites(key);
    }

    private boolean takesOwnName() {
        return !spreads() || shape.asksForScalar() || shape.asksFor(JsonType.ARRAY);
    }

    /** Returns null if the value is absent. {@code named} tells the keys that belong to some field. */
    @Nullable
    JsonNode read(Pairs pairs, Escaping escaping, Predicate<String> named) {
        List<String> own = takesOwnName() ? pairs.values(name) : List.of();
        JsonNode members = null;
        if (style.kind() == Style.Kind.DEEP_OBJECT) {
            members = DeepObject.read(name, pairs, escaping, shape);
        } else if (spreads()) {
            members = spread(pairs, escaping, named);
        }
        if (own.isEmpty()) {
            return members;
        }
        if (members != null) {
            throw new MalformedException("must be sent either as one value or as its properties, not as both");
        }
        if (style.explode() || style.kind() == Style.Kind.DEEP_OBJECT) {
            if (isListInTheWrongStyle(own)) {
                throw new MalformedException("must be repeated for each item, not separated by commas");
            }
            return Conversion.TEXT.applyToAll(own, escaping, shape);
        }
        if (own.size() > 1) {
            throw shape.asksFor(JsonType.ARRAY)
                    ? new MalformedException("must be sent once, with its items separated by " + style.separatorName())
                    : sentTwice();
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
        for (String key : pairs.names()) {
            if (shape.propertyNames().contains(key) || (!named.test(key) && shape.invites(key))) {
                try {
                    object.set(key, Conversion.BY_SCHEMA.applyToAll(pairs.values(key), escaping, shape.property(key)));
                } catch (MalformedException e) {
                    throw e.under(key);
                }
            }
        }
        return object.isEmpty() ? null : object;
    }
}
