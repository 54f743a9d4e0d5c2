package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a schema inherits from the way by which it is reached. Compiling one copy for each context leaves nothing to
 * decide while a value is checked.
 *
 * @param excused the properties that are not required here, because they are hidden in this direction
 * @param applying the schemas that already apply to this same value
 * @param dynamicScope the outermost schema so far for each dynamic anchor
 */
record Context(Direction direction, Set<String> excused, Set<Node> applying, Map<String, Node> dynamicScope) {

    static Context of(Direction direction) {
        return new Context(direction, Set.of(), Set.of(), Map.of());
    }

    /** Returns the context of a property or an item. */
    Context below() {
        return new Context(direction, Set.of(), Set.of(), dynamicScope);
    }

    Context excusing(Set<String> names) {
        return new Context(direction, names, applying, dynamicScope);
    }

    Context inside(Node schema) {
        Set<Node> more = new HashSet<>(applying);
        more.add(schema);
        return new Context(direction, excused, more, dynamicScope);
    }

    Context withoutHistory() {
        return new Context(direction, excused, Set.of(), dynamicScope);
    }

    Context entering(Resource resource) {
        if (dynamicScope.keySet().containsAll(resource.dynamicAnchors.keySet())) {
            return this;
        }
        Map<String, Node> scope = new HashMap<>(resource.dynamicAnchors);
        scope.putAll(dynamicScope);
        return new Context(direction, excused, applying, scope);
    }
}
