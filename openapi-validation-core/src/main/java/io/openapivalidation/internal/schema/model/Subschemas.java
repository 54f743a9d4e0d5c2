package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Where a schema holds other schemas. */
public final class Subschemas {
    private static final Set<String> IN_PLACE =
            Set.of("allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependentSchemas", "dependencies");
    private static final Set<String> BELOW = Set.of(
            "properties",
            "patternProperties",
            "additionalProperties",
            "unevaluatedProperties",
            "propertyNames",
            "prefixItems",
            "items",
            "additionalItems",
            "unevaluatedItems",
            "contains");
    private static final Set<String> DEFINITIONS = Set.of("$defs", "definitions");
    private static final Set<String> BY_NAME =
            Set.of("properties", "patternProperties", "dependentSchemas", "dependencies", "$defs", "definitions");

    private Subschemas() {}

    /** Returns the subschemas that apply to the same value. */
    static List<Node> inPlace(Node schema, Dialect dialect) {
        return under(schema, key -> IN_PLACE.contains(key) && dialect.keyword(schema, key) != null);
    }

    /** Returns the subschemas that apply to the value or to its members. */
    static List<Node> applied(Node schema, Dialect dialect) {
        return under(
                schema, key -> (IN_PLACE.contains(key) || BELOW.contains(key)) && dialect.keyword(schema, key) != null);
    }

    /** Returns all subschemas, those that are only there to be referred to included. */
    public static List<Node> all(Node schema) {
        return under(schema, key -> IN_PLACE.contains(key) || BELOW.contains(key) || DEFINITIONS.contains(key));
    }

    private static List<Node> under(Node schema, Predicate<String> keywords) {
        List<Node> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> member : schema.json().properties()) {
            if (keywords.test(member.getKey())) {
                Node keyword = schema.get(member.getKey());
                if (BY_NAME.contains(keyword.name())) {
                    found.addAll(keyword.members());
                } else {
                    found.addAll(keyword.json().isArray() ? keyword.elements() : List.of(keyword));
                }
            }
        }
        found.removeIf(node -> !node.json().isObject());
        return found;
    }
}
