package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides {@code discriminator}: which value of the property names which schema. */
final class DiscriminatorMappings {

    /**
     * A discriminator before its schemas are compiled.
     *
     * @param replaces {@code oneOf} or {@code anyOf}; empty on a parent, whose children extend it
     */
    record Mapping(
            String property,
            Map<String, Node> targets,
            @Nullable Node fallback,
            String replaces) {}

    private final SchemaIndex index;
    private final Node components;

    DiscriminatorMappings(SchemaIndex index, Node root) {
        this.index = index;
        this.components = root.has("swagger") ? root.get("definitions") : root.at("/components/schemas");
    }

    /** Returns null if the schema has no discriminator, or one with nothing to choose from. */
    @Nullable
    Mapping of(Node schema) {
        Node discriminator = index.keyword(schema, "discriminator");
        if (discriminator == null) {
            return null;
        }
        String property = discriminator.text("propertyName", schema.text("discriminator", ""));
        String replaces = Stream.of("oneOf", "anyOf")
                .filter(keyword -> !index.elements(schema, keyword).isEmpty())
                .findFirst()
                .orElse("");
        Map<String, Node> targets = new LinkedHashMap<>();
        discriminator.get("mapping").members().forEach(entry -> targets.put(entry.name(), named(entry)));
        if (replaces.isEmpty()) {
            addChildren(schema, property, targets);
        } else {
            addBranches(index.elements(schema, replaces), property, targets);
        }
        Node fallback = discriminator.has("defaultMapping") ? named(discriminator.get("defaultMapping")) : null;
        boolean idle = property.isEmpty()
                || (fallback == null && targets.values().stream().allMatch(schema::equals));
        return idle ? null : new Mapping(property, targets, fallback, replaces);
    }

    private Node named(Node nameOrReference) {
        Node component = components.get(nameOrReference.json().asText());
        return component.exists() ? component : index.resolve(nameOrReference);
    }

    private void addBranches(List<Node> branches, String property, Map<String, Node> targets) {
        for (Node branch : branches) {
            Node target = index.referenced(branch);
            if (target != null) {
                targets.putIfAbsent(nameOf(target), branch);
            }
        }
        addOwnValues(branches, property, targets);
    }

    private void addChildren(Node parent, String property, Map<String, Node> targets) {
        Set<Node> candidates = new LinkedHashSet<>(components.members());
        Node neighbours = parent.parent();
        if (neighbours != null && !parent.file().equals(components.file())) {
            candidates.addAll(neighbours.members());
        }
        candidates.removeIf(candidate -> !extendsSchema(candidate, parent));
        candidates.forEach(child -> targets.putIfAbsent(nameOf(child), child));
        addOwnValues(candidates, property, targets);
    }

    private boolean extendsSchema(Node candidate, Node parent) {
        try {
            return index.conjuncts(candidate).contains(parent);
        } catch (BrokenDocumentException e) {
            return false; // A broken component that nothing uses is only a warning.
        }
    }

    /** A schema that pins the property by {@code const} or {@code enum} answers to the values that only it takes. */
    private void addOwnValues(Collection<Node> schemas, String property, Map<String, Node> targets) {
        Map<String, List<Node>> takers = new LinkedHashMap<>();
        for (Node schema : schemas) {
            for (String value : pinnedValues(schema, property)) {
                takers.computeIfAbsent(value, key -> new ArrayList<>()).add(schema);
            }
        }
        takers.forEach((value, nodes) -> {
            if (nodes.size() == 1) {
                targets.putIfAbsent(value, nodes.get(0));
            }
        });
    }

    /** The nearest pin counts: a child narrows the list of its parent. */
    private List<String> pinnedValues(Node schema, String property) {
        List<String> narrowest = List.of();
        for (Node conjunct : index.conjuncts(schema)) {
            for (Node pin : index.conjuncts(conjunct.get("properties").get(property))) {
                List<Node> values = pin.has("const")
                        ? List.of(pin.get("const"))
                        : pin.get("enum").elements();
                if (!values.isEmpty() && (narrowest.isEmpty() || values.size() < narrowest.size())) {
                    narrowest = values.stream()
                            .map(value -> value.json().asText())
                            .distinct()
                            .toList();
                }
            }
        }
        return narrowest;
    }

    private static String nameOf(Node schema) {
        String fileStem = schema.file().name().replaceAll("^.*/|\\.[a-z]+$", "");
        return schema.text("x-discriminator-value", schema.parent() == null ? fileStem : schema.name());
    }
}
