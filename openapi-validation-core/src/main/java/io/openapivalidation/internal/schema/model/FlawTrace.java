package io.openapivalidation.internal.schema.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds which schemas lead to which flaws. It keeps the whole graph of schemas, so it is only for a flawed document. */
final class FlawTrace {
    private final IdentityHashMap<JsonNode, List<JsonNode>> users = new IdentityHashMap<>();
    private final Map<Node, Set<Flaw>> flawed = new LinkedHashMap<>();

    private FlawTrace() {}

    /** Returns the flaws that each root reaches; a root that reaches none is left out. */
    static Map<Node, Set<Flaw>> of(Collection<Node> roots, SchemaInspector inspector) {
        FlawTrace trace = new FlawTrace();
        trace.link(roots, inspector);
        IdentityHashMap<JsonNode, Set<Flaw>> reached = new IdentityHashMap<>();
        roots.forEach(root -> reached.put(root.json(), new LinkedHashSet<>()));
        trace.flawed.forEach((schema, flaws) -> trace.leadingTo(schema.json()).stream()
                .map(reached::get)
                .filter(Objects::nonNull)
                .forEach(known -> known.addAll(flaws)));
        Map<Node, Set<Flaw>> byRoot = new HashMap<>();
        roots.forEach(root -> byRoot.put(root, requireNonNull(reached.get(root.json()))));
        byRoot.values().removeIf(Set::isEmpty);
        return byRoot;
    }

    private void link(Collection<Node> roots, SchemaInspector inspector) {
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Node schema = pending.poll();
            if (schema.json().isObject() && seen.add(schema.json())) {
                List<Node> next = new ArrayList<>();
                Set<Flaw> flaws = new LinkedHashSet<>();
                flaws.addAll(inspector.inspectOne(schema, next, flaws));
                if (!flaws.isEmpty()) {
                    flawed.put(schema, flaws);
                }
                next.forEach(used -> users.computeIfAbsent(used.json(), key -> new ArrayList<>(1))
                        .add(schema.json()));
                pending.addAll(next);
            }
        }
    }

    private Set<JsonNode> leadingTo(JsonNode schema) {
        Set<JsonNode> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<JsonNode> pending = new ArrayDeque<>(List.of(schema));
        while (!pending.isEmpty()) {
            JsonNode next = pending.poll();
            if (found.add(next)) {
                pending.addAll(users.getOrDefault(next, List.of()));
            }
        }
        return found;
    }
}
