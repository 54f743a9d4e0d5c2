package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.List;

/** How the text of one field becomes a value. */
enum Conversion {
    /** It is a scalar. */
    TEXT,
    /** It is JSON where the schema asks for an object or an array, which is the default in a form. */
    BY_SCHEMA,
    /** It is JSON. */
    JSON;

    JsonNode apply(String text, Shape shape) {
        return switch (this) {
            case TEXT -> Coercion.fromText(text, shape);
            case BY_SCHEMA -> Coercion.fromTextOrJson(text, shape);
            case JSON -> shape.reader().read(Utf8.of(text));
        };
    }

    /** Reads the values of one key: each is an item, unless one value is all that is asked for. */
    JsonNode applyToAll(List<String> raw, Escaping escaping, Shape shape) {
        if (!shape.asksFor(JsonType.ARRAY) && !(raw.size() > 1 && (shape.isAbsent() || shape.isUnknown()))) {
            if (raw.size() > 1) {
                throw Field.sentTwice();
            }
            return apply(escaping.decode(raw.get(0)), shape);
        }
        ArrayNode array = JsonNodeFactory.instance.arrayNode(raw.size());
        for (String item : raw) {
            try {
                array.add(apply(escaping.decode(item), shape.item(array.size())));
            } catch (MalformedException e) {
                throw e.under(array.size());
            }
        }
        // Where items are JSON, clients also send the whole list as one JSON text.
        boolean itemsAreJson =
                this == JSON || (this == BY_SCHEMA && !shape.item(0).asksForScalar());
        if (raw.size() > 1 || !(itemsAreJson || shape.asksForScalar() || shape.asksFor(JsonType.OBJECT))) {
            return array;
        }
        JsonNode whole = apply(escaping.decode(raw.get(0)), shape);
        return whole.isArray() || shape.asksForScalar() || shape.asksFor(JsonType.OBJECT)
                ? shape.best(List.of(whole, array))
                : array;
    }
}
