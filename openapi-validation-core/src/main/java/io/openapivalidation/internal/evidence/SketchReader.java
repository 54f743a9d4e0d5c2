package io.openapivalidation.internal.evidence;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.openapivalidation.internal.json.JsonType;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sketches the start of a JSON value. It stops early, so that a large body costs no more than a small one. */
public final class SketchReader {
    private static final int MAX_VALUES = 1000;
    private static final int MAX_DEPTH = 12;

    private final JsonParser parser;
    private int valuesLeft = MAX_VALUES;
    private int propertiesLeft = Sketch.MAX_PROPERTIES;

    private SketchReader(JsonParser parser) {
        this.parser = parser;
    }

    /** Closes the parser. What is no JSON has no sketch. */
    public static Sketch read(JsonParser parser) {
        try (parser) {
            return parser.nextToken() == null ? Sketch.NONE : new SketchReader(parser).value(Sketch.NONE, 0);
        } catch (IOException malformed) {
            return Sketch.NONE;
        }
    }

    /** Returns what is known, widened by the value at the parser. Items that are alike allocate nothing. */
    private Sketch value(Sketch known, int depth) throws IOException {
        valuesLeft--;
        JsonType type = typeOf(parser.currentToken());
        Sketch typed = known.isEmpty() ? Sketch.of(type) : known.plus(Sketch.of(type));
        if (depth == MAX_DEPTH) {
            parser.skipChildren();
            return typed;
        }
        return switch (type) {
            case OBJECT -> object(typed, depth);
            case ARRAY -> array(typed, depth);
            default -> typed;
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private Sketch object(Sketch known, int depth) throws IOException {
        Map<String, Sketch> properties = known.properties();
        while (valuesLeft > 0 && parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = DataNames.mayBeData(parser.currentName()) ? DataNames.MASK : parser.currentName();
            parser.nextToken();
            Sketch before = properties.getOrDefault(name, Sketch.NONE);
            if (before.isEmpty() && propertiesLeft-- <= 0) {
                valuesLeft = 0;
                break;
            }
            Sketch after = value(before, depth + 1);
            if (after != before) {
                properties = properties == known.properties() ? new LinkedHashMap<>(properties) : properties;
                properties.put(name, after);
            }
        }
        return properties == known.properties() ? known : new Sketch(known.types(), properties, known.items());
    }

    @SuppressWarnings("ReferenceEquality")
    private Sketch array(Sketch known, int depth) throws IOException {
        Sketch items = known.items();
        while (valuesLeft > 0 && parser.nextToken() != JsonToken.END_ARRAY) {
            items = value(requireNonNullElse(items, Sketch.NONE), depth + 1);
        }
        return items == known.items() ? known : new Sketch(known.types(), known.properties(), items);
    }

    private static JsonType typeOf(JsonToken token) {
        return switch (token) {
            case START_OBJECT -> JsonType.OBJECT;
            case START_ARRAY -> JsonType.ARRAY;
            case VALUE_NUMBER_INT -> JsonType.INTEGER;
            case VALUE_NUMBER_FLOAT -> JsonType.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> JsonType.BOOLEAN;
            case VALUE_NULL -> JsonType.NULL;
            default -> JsonType.STRING;
        };
    }
}
