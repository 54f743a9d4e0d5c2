package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides {@code readOnly} and {@code writeOnly}: which properties do not travel in a direction. */
final class HiddenProperties {
    private record Key(Node schema, Direction direction) {}

    private final SchemaIndex index;
    private final Map<Key, Set<String>> names = new HashMap<>();

    HiddenProperties(SchemaIndex index) {
        this.index = index;
    }

    /** Returns the schema that hides a property in this direction, if one does. */
    @Nullable
    Node hiddenBy(Node property, Direction direction) {
        if (direction == Direction.NONE) {
            return null;
        }
        String keyword = direction.hidingKeyword();
        return index.conjuncts(property).stream()
                .filter(schema -> schema.isTrue(keyword) && index.keyword(schema, keyword) != null)
                .findFirst()
                .orElse(null);
    }

    /** Returns the names hidden by the schema, by any that holds with it, or by all the branches of a choice. */
    Set<String> of(Node schema, Direction direction) {
        Key key = new Key(schema, direction);
        Set<String> known = names.putIfAbsent(key, Set.of()); // The placeholder ends a cycle.
        if (known != null) {
            return known;
        }
        Set<String> hidden = new HashSet<>();
        for (Node conjunct : index.conjuncts(schema)) {
            for (Node property : index.members(conjunct, "properties")) {
                if (hiddenBy(property, direction) != null) {
                    hidden.add(property.name());
                }
            }
            hidden.addAll(inAll(index.elements(conjunct, "oneOf"), direction));
            hidden.addAll(inAll(index.elements(conjunct, "anyOf"), direction));
        }
        names.put(key, Set.copyOf(hidden));
        return hidden;
    }

    private Set<String> inAll(List<Node> branches, Direction direction) {
        Set<String> common = new HashSet<>(branches.isEmpty() ? Set.of() : of(branches.get(0), direction));
        for (int i = 1; i < branches.size() && !common.isEmpty(); i++) {
            common.retainAll(of(branches.get(i), direction));
        }
        return common;
    }
}
