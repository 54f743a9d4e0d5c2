package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides {@code discriminator}: which value of the property names which schema. */
final class DiscriminatorMappings {

    /**
     * A discriminator before its schemas are compiled.
     *
     * @param targets a stale entry of the mapping stands for itself
     * @param replaces {@code oneOf} or {@code anyOf}; empty on a parent, whose children extend it
     * @param open whether the property may have values that the document does not tell
     */
    record Mapping(
            String property,
            Map<String, Node> targets,
            @Nullable Node fallback,
            String replaces,
            boolean open) {}

    private final SchemaIndex index;
    private final Node components;
    private final boolean tolerateFlaws;
    private final Map<Node, Optional<Mapping>> ofParents = new HashMap<>();

    DiscriminatorMappings(SchemaIndex index, Node root, boolean tolerateFlaws) {
        this.index = index;
        this.components = root.has("swagger") ? root.get("definitions") : root.at("/components/schemas");
        this.tolerateFlaws = tolerateFlaws;
    }

    /** Returns the schema's own discriminator, or else the one that all its branches inherit; null if there is none. */
    @Nullable
    Mapping of(Node schema) {
        if (index.keyword(schema, "discriminator") != null) {
            return declared(schema);
        }
        String choice = choiceOf(schema);
        return choice.isEmpty() ? null : new InheritedDiscriminator(index, this::ofParent).of(schema, choice);
    }

    private Optional<Mapping> ofParent(Node parent) {
        return ofParents.computeIfAbsent(parent, key -> Optional.ofNullable(declared(key)));
    }

    private String choiceOf(Node schema) {
        if (!index.elements(schema, "oneOf").isEmpty()) {
            return "oneOf";
        }
        return index.elements(schema, "anyOf").isEmpty() ? "" : "anyOf";
    }

    /** Returns whether the schema requires the property, itself or in each of its branches. */
    boolean isRequired(Node schema, Mapping mapping) {
        List<Node> branches = index.elements(schema, mapping.replaces()).stream()
                .filter(branch -> !InheritedDiscriminator.isOnlyNull(branch))
                .toList();
        return requires(schema, mapping.property())
                || (!branches.isEmpty() && branches.stream().allMatch(branch -> requires(branch, mapping.property())));
    }

    private boolean requires(Node schema, String property) {
        return index.conjuncts(schema).stream()
                .flatMap(conjunct -> index.elements(conjunct, "required").stream())
                .anyMatch(name -> name.json().asText().equals(property));
    }

    /** Returns null if the schema has no discriminator of its own, or one with nothing to choose from. */
    @Nullable
    Mapping declared(Node schema) {
        Node discriminator = index.keyword(schema, "discriminator");
        if (discriminator == null) {
            return null;
        }
        String property = discriminator.text("propertyName", schema.text("discriminator", ""));
        String replaces = choiceOf(schema);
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
        return idle ? null : new Mapping(property, targets, fallback, replaces, false);
    }

    private Node named(Node nameOrReference) {
        Node component = components.get(nameOrReference.json().asText());
        return component.exists()
                ? component
                : Objects.requireNonNullElse(index.target(nameOrReference), nameOrReference);
    }

    private void addBranches(List<Node> branches, String property, Map<String, Node> targets) {
        for (Node branch : branches) {
            Node target = index.referenced(branch);
            if (target != null) {
                targets.putIfAbsent(nameOf(target), branch);
            } else if (branch.has("$ref")) {
                targets.putIfAbsent(branch.text("$ref", "").replaceAll("^.*/|\\.(json|ya?ml)$", ""), branch);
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

    /** A broken component that nothing names is only a warning, so it must not become an error by being a child. */
    private boolean extendsSchema(Node candidate, Node parent) {
        Set<Node> conjuncts = index.conjuncts(candidate);
        return conjuncts.contains(parent)
                && (tolerateFlaws || conjuncts.stream().noneMatch(index::hasDanglingReference));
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
