package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.DataNames;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the schema that allows what a {@link Sketch} shows. Every property is optional, and every object open. */
record SketchSchemas(SpecVersion version) {

    ObjectNode of(Sketch sketch) {
        List<JsonType> types = sketch.types().stream()
                .filter(type -> type != JsonType.NULL
                        && !(type == JsonType.INTEGER && sketch.types().contains(JsonType.NUMBER)))
                .sorted()
                .toList();
        ObjectNode schema = Draft.object();
        if (version.isAtLeast(SpecVersion.V3_1) && !types.isEmpty()) {
            ArrayNode names = schema.arrayNode();
            types.forEach(type -> names.add(type.keyword()));
            if (sketch.types().contains(JsonType.NULL)) {
                names.add("null");
            }
            schema.set("type", names.size() == 1 ? names.get(0) : names);
            return describeMembers(sketch, schema);
        }
        if (types.size() == 1) {
            describeMembers(sketch, schema.put("type", types.get(0).keyword()));
        } else if (types.size() > 1 && version == SpecVersion.V3_0) {
            types.forEach(type -> schema.withArrayProperty("oneOf").add(of(only(type, sketch))));
        }
        // Of a value that was always null, the type is unknown rather than null.
        boolean nullable = sketch.types().contains(JsonType.NULL) && !version.isAtLeast(SpecVersion.V3_1);
        return nullable ? schema.put(nullableKeyword(), true) : schema;
    }

    String nullableKeyword() {
        return version == SpecVersion.V2_0 ? "x-nullable" : "nullable";
    }

    private static Sketch only(JsonType type, Sketch sketch) {
        return new Sketch(Set.of(type), sketch.properties(), sketch.items());
    }

    ObjectNode describeMembers(Sketch sketch, ObjectNode schema) {
        if (sketch.types().contains(JsonType.ARRAY) && !schema.has("items")) {
            schema.set("items", of(requireNonNullElse(sketch.items(), Sketch.NONE)));
        }
        if (!sketch.types().contains(JsonType.OBJECT)) {
            return schema;
        }
        sketch.properties().forEach((name, property) -> {
            if (!name.equals(DataNames.MASK)) {
                schema.withObjectProperty("properties").putIfAbsent(name, of(property));
            } else if (sketch.properties().size() == 1) {
                schema.putIfAbsent("additionalProperties", of(property));
            }
        });
        return schema;
    }

    /** Returns null for raw bytes where the version describes them by having no schema. */
    @Nullable
    ObjectNode ofBody(String mediaType, Sketch sketch) {
        MediaType type = new MediaType(mediaType, Map.of());
        if (type.isJson()) {
            return of(sketch);
        }
        if (type.isForm() || type.isMultipart() || mediaType.startsWith("text/")) {
            return Draft.object().put("type", mediaType.startsWith("text/") ? "string" : "object");
        }
        return version.isAtLeast(SpecVersion.V3_1)
                ? null
                : Draft.object().put("type", "string").put("format", "binary");
    }
}
