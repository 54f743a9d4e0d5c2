package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schema with a URI of its own, or a whole file, and the anchors in it. */
final class Resource {
    final String uri;
    final Node root;
    final Dialect dialect;
    final Map<String, Node> anchors = new HashMap<>();

    /** The anchor of {@code $recursiveAnchor} has the empty name. */
    final Map<String, Node> dynamicAnchors = new HashMap<>();

    Resource(String uri, Node root, Dialect dialect) {
        this.uri = uri;
        this.root = root;
        this.dialect = dialect;
    }

    @Nullable
    Node find(String fragment) {
        Node target = fragment.isEmpty() || fragment.startsWith("/") ? root.at(fragment) : anchors.get(fragment);
        return target != null && target.exists() ? target : null;
    }
}
