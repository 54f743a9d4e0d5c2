package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads polymorphism as springdoc writes it: a plain {@code oneOf} over children, whose parent has the discriminator. By
 * the letter, most values of such a schema match several children, and so are invalid.
 */
record InheritedDiscriminator(SchemaIndex index, Function<Node, Optional<DiscriminatorMappings.Mapping>> ofParent) {

    static boolean isOnlyNull(Node branch) {
        return branch.text("type", "").equals("null");
    }

    /** Returns null unless the branches are references to schemas that share a parent with a discriminator. */
    DiscriminatorMappings.@Nullable Mapping of(Node schema, String choice) {
        Map<Node, Node> branches = new LinkedHashMap<>();
        for (Node branch : index.elements(schema, choice)) {
            Node child = index.referenced(branch);
            if (child != null) {
                branches.putIfAbsent(child, branch);
            } else if (!isOnlyNull(branch) && !index.hasDanglingReference(branch)) {
                return null;
            }
        }
        List<Set<Node>> parents =
                branches.keySet().stream().map(this::parentsOf).toList();
        if (parents.size() < 2) {
            return null;
        }
        return parents.get(0).stream()
                .filter(parent -> parents.stream().allMatch(own -> own.contains(parent)))
                .flatMap(parent -> ofParent.apply(parent).stream())
                .findFirst()
                .map(shared -> mapping(shared.property(), parents, branches, choice, hasDanglingBranch(schema, choice)))
                .orElse(null);
    }

    private boolean hasDanglingBranch(Node schema, String choice) {
        return index.elements(schema, choice).stream().anyMatch(index::hasDanglingReference);
    }

    private Set<Node> parentsOf(Node child) {
        Set<Node> parents = index.conjuncts(child);
        parents.removeIf(conjunct -> index.keyword(conjunct, "discriminator") == null);
        return parents;
    }

    private DiscriminatorMappings.Mapping mapping(
            String property, List<Set<Node>> parents, Map<Node, Node> branches, String choice, boolean incomplete) {
        Map<String, Node> targets = new LinkedHashMap<>();
        boolean valuesAreListed = false;
        Node fallback = null;
        for (Node parent : parents.stream().flatMap(Set::stream).distinct().toList()) {
            DiscriminatorMappings.Mapping own = ofParent.apply(parent).orElse(null);
            if (own != null && own.property().equals(property)) {
                own.targets()
                        .forEach((value, target) ->
                                branchFor(target, branches).ifPresent(branch -> targets.putIfAbsent(value, branch)));
                valuesAreListed |= !parent.at("/discriminator/mapping").json().isEmpty();
                if (fallback == null && own.fallback() != null) {
                    fallback = branchFor(own.fallback(), branches).orElse(null);
                }
            }
        }
        // Generators leave the mapping out even where the values are not the schemas' names.
        return new DiscriminatorMappings.Mapping(property, targets, fallback, choice, !valuesAreListed || incomplete);
    }

    /** Returns the branch that is the target or its nearest ancestor; the parent's discriminator then does the rest. */
    private Optional<Node> branchFor(Node target, Map<Node, Node> branches) {
        return index.dangles(target)
                ? Optional.of(target)
                : index.conjuncts(target).stream()
                        .map(branches::get)
                        .filter(Objects::nonNull)
                        .findFirst();
    }
}
