package io.openapivalidation.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.limit.TreeMemory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the tree that {@link JsonReader} would, from a scanner. It throws as the scanner does, also for a repeated name. */
public final class ScannedTree {

    /** May stand in for the object or array that the scanner is before. */
    @FunctionalInterface
    public interface StandIns {
        StandIns NONE = type -> null;

        /** Returns the value and moves the scanner past it, or returns null. */
        @Nullable
        JsonNode take(JsonType type);
    }

    private final JsonScanner json;
    private final StandIns standIns;
    private int values;

    public ScannedTree(JsonScanner json, StandIns standIns) {
        this.json = json;
        this.standIns = standIns;
    }

    /** Reads the value whose type the scanner has just told. */
    public JsonNode read(JsonType type) {
        if (++values > TreeMemory.MAX_VALUES) {
            throw TreeMemory.tooManyValues();
        }
        if (!type.isContainer()) {
            return json.scalar(type);
        }
        JsonNode standIn = standIns.take(type);
        if (standIn != null) {
            return standIn;
        }
        return type == JsonType.OBJECT
                ? new ObjectNode(JsonNodeFactory.instance, properties())
                : new ArrayNode(JsonNodeFactory.instance, items());
    }

    /** Reads the object that the scanner is before. */
    public Map<String, JsonNode> properties() {
        Map<String, JsonNode> properties = new LinkedHashMap<>();
        for (boolean more = json.firstProperty(); more; more = json.nextProperty()) {
            json.readName();
            if (properties.put(json.text(), read(json.nextValue())) != null) {
                throw JsonScanner.malformed();
            }
        }
        return properties;
    }

    /** Reads the array that the scanner is before. */
    public List<JsonNode> items() {
        List<JsonNode> items = new ArrayList<>(1);
        for (boolean more = json.firstItem(); more; more = json.nextItem()) {
            items.add(read(json.nextValue()));
        }
        return items;
    }
}
