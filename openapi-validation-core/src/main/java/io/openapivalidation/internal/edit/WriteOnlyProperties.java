package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of the write-only properties in some parts of a document. A new schema beside those must not legalise their leak. */
record WriteOnlyProperties(Set<String> names) {

    static WriteOnlyProperties reachedFrom(List<Node> parts, Draft draft) {
        Set<String> names = new HashSet<>();
        Set<Node> followed = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(draft.isSwagger() ? List.of() : parts);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            Node target = targetOf(node, draft);
            if (!target.equals(node) && followed.add(target)) {
                waiting.add(target);
            }
            node.get("properties").members().stream()
                    .filter(property -> property.isTrue("writeOnly")
                            || targetOf(property, draft).isTrue("writeOnly"))
                    .forEach(property -> names.add(property.name()));
            waiting.addAll(node.json().isArray() ? node.elements() : node.members());
        }
        return new WriteOnlyProperties(names);
    }

    private static Node targetOf(Node node, Draft draft) {
        return node.json().path("$ref").isTextual()
                ? draft.contract().document().follow(node)
                : node;
    }

    /** Takes a schema that {@link SketchSchemas} wrote. */
    void markIn(JsonNode schema) {
        schema.path("properties").properties().forEach(property -> {
            if (names.contains(property.getKey()) && property.getValue() instanceof ObjectNode own) {
                own.put("writeOnly", true);
            }
        });
        schema.forEach(this::markIn);
    }
}
