package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.Pointers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Walks a value beside the schemas that apply to each of its members. */
public final class ValueWalk {
    private final Schemas schemas;

    public ValueWalk(Schemas schemas) {
        this.schemas = schemas;
    }

    /** Fills the defaults into a value that the caller owns, and returns it. */
    public JsonNode withDefaults(JsonNode value, Schema schema) {
        walk(value, List.of(schema), "", (member, applying, pointer) -> {
            if (member instanceof ObjectNode object) {
                applying.forEach(applied -> applied.keywords()
                        .properties()
                        .declared()
                        .forEach((name, property) -> {
                            JsonNode fallback =
                                    schemas.compiled(property).shape().defaultValue();
                            if (fallback != null) {
                                object.putIfAbsent(name, fallback);
                            }
                        }));
            }
        });
        return value;
    }

    public Map<String, List<String>> formatLocations(JsonNode value, Schema schema) {
        Map<String, List<String>> locations = new TreeMap<>();
        walk(
                value,
                List.of(schema),
                "",
                (member, applying, pointer) -> applying.stream()
                        .map(applied -> applied.node().text("format", ""))
                        .filter(format -> !format.isEmpty())
                        .distinct()
                        .forEach(format -> locations
                                .computeIfAbsent(format, key -> new ArrayList<>())
                                .add(pointer)));
        return locations;
    }

    private interface Visitor {
        void visit(JsonNode value, Set<Schema> applying, String pointer);
    }

    /** Members come before their container, so that a default which holds its own schema is not filled for ever. */
    private void walk(JsonNode value, List<Schema> roots, String pointer, Visitor visitor) {
        Set<Schema> applying = Applicable.to(value, roots, schemas);
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            walk(
                    member.getValue(),
                    Applicable.ofProperty(applying, member.getKey()),
                    Pointers.child(pointer, member.getKey()),
                    visitor);
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            walk(value.get(i), Applicable.ofItem(applying, i), pointer + "/" + i, visitor);
        }
        visitor.visit(value, applying, pointer);
    }
}
