package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.tree.Node;
import java.util.Set;
import java.util.function.Supplier;

/** One schema in one context. Its keywords are compiled on first use. Compared by identity, and thread-safe. */
public final class Schema {
    private static final Set<String> COMPONENTS = Set.of("schemas", "definitions", "$defs");

    private final Node node;
    private final Lazy<Keywords> keywords;

    Schema(Node node, Supplier<Keywords> compiler) {
        this.node = node;
        this.keywords = new Lazy<>(compiler);
    }

    /** Returns the place where the author wrote it. */
    public Node node() {
        return node;
    }

    public Keywords keywords() {
        return keywords.get();
    }

    /** Returns the component's name or the title; empty for a schema with neither. */
    public String name() {
        Node parent = node.parent();
        boolean component = parent != null && COMPONENTS.contains(parent.name());
        return component ? node.name() : node.text("title", "");
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
