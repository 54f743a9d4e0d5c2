package io.openapivalidation.internal.parameter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.HeaderValue;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayList;
import java.util.List;

/** Reads a value that is written as one piece of text. Where it can be read in several ways, the schema picks one. */
record Delimited(Style style, Escaping escaping, Shape shape, int depth) {
    /** There are four separators, and a schema may be a list of itself. */
    private static final int MAX_DEPTH = 4;

    Delimited(Style style, Escaping escaping, Shape shape) {
        this(style, escaping, shape, 1);
    }

    JsonNode read(String raw) {
        return read(raw, String.valueOf(style.separator()));
    }

    /** Takes the separators that a list may use, the usual one first. */
    JsonNode read(String raw, String separators) {
        boolean list = shape.asksFor(JsonType.ARRAY);
        boolean object = shape.asksFor(JsonType.OBJECT);
        if (!list && !object) {
            return Coercion.fromText(escaping.decode(raw), shape);
        }
        List<JsonNode> readings = new ArrayList<>();
        if (shape.asksForScalar()) {
            readings.add(Coercion.fromText(escaping.decode(raw), shape));
        }
        MalformedException problem = null;
        for (List<String> pieces : splittings(raw, separators)) {
            try {
                if (list) {
                    readings.add(array(pieces));
                }
                if (object) {
                    readings.add(object(pieces));
                }
            } catch (MalformedException e) {
                problem = e;
            }
        }
        if (readings.isEmpty()) {
            throw requireNonNull(problem);
        }
        return shape.best(readings);
    }

    private List<List<String>> splittings(String raw, String separators) {

        List<List<String>> splittings = new ArrayList<>();
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            String revealed = escaping.reveal(raw, separator);
            // A URL cannot hold a space, a tab or a pipe, so their escapes are the separators themselves.
            boolean escapeIsData = separator == ',' || separator == '.';
            splittings.add(split(escapeIsData ? raw : revealed, separator));
            if (escapeIsData && raw.indexOf(separator) < 0 && !revealed.equals(raw)) {
                splittings.add(split(revealed, separator));
            }
        }
        return splittings;
    }

    private List<String> split(String raw, char separator) {
        Limits limits = shape.reader().limits();
        List<String> quoted = escaping.kind() == Escaping.Kind.PADDED && separator != '\n' && raw.indexOf('"') >= 0
                ? HeaderValue.split(raw, separator)
                : null;
        if (quoted != null) {
            if (quoted.size() > limits.maxParameters()) {
                throw limits.tooMany("items");
            }
            return quoted;
        }
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start <= raw.length(); ) {
            if (pieces.size() == limits.maxParameters()) {
                throw limits.tooMany("items");
            }
            int next = raw.indexOf(separator, start);
            int end = next < 0 ? raw.length() : next;
            pieces.add(raw.substring(start, end));
            start = end + 1;
        }
        return pieces;
    }

    private JsonNode array(List<String> pieces) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(pieces.size());
        pieces.forEach(piece -> array.add(item(piece, shape.item(array.size()))));
        return array;
    }

    /** Swagger 2.0 lets an item be a list with a separator of its own. */
    private JsonNode item(String raw, Shape item) {
        if (depth < MAX_DEPTH && item.asksFor(JsonType.ARRAY) && !item.asksForScalar()) {
            return new Delimited(Style.ofCollectionFormat(item.node(), style.kind()), escaping, item, depth + 1)
                    .read(raw);
        }
        return Coercion.fromText(escaping.decode(raw), item);
    }

    private JsonNode object(List<String> pieces) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < pieces.size(); i += style.explode() ? 1 : 2) {
            String piece = pieces.get(i);
            int equals = piece.indexOf('=');
            if (style.explode() ? equals < 0 : i + 1 == pieces.size()) {
                throw new MalformedException(
                        style.explode()
                                ? "must be a list of name=value pairs"
                                : "must be names and values in turn, separated by " + style.separatorName());
            }
            String name = escaping.decode(style.explode() ? piece.substring(0, equals) : piece);
            String text = escaping.decode(style.explode() ? piece.substring(equals + 1) : pieces.get(i + 1));
            if (object.replace(name, Coercion.apply(TextNode.valueOf(text), shape.property(name))) != null) {
                throw Field.sentTwice().under(name);
            }
        }
        return object;
    }
}
