package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.structure.Traversal;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the references that a pointer passes through. Thread-safe. */
final class References {
    private static final Set<String> COUNT_BESIDE_ANY =
            Set.of("$ref", "description", "summary", "title", "example", "nullable");

    private final DocumentFiles files;
    private @Nullable Schemas schemas;

    References(DocumentFiles files) {
        this.files = files;
    }

    private synchronized Schemas schemas() {
        if (schemas == null) {
            schemas = Schemas.of(files);
        }
        return schemas;
    }

    /**
     * Returns the first object that has the key, from this one along its references, or else the last.
     *
     * @throws BrokenDocumentException if a reference on the way leads nowhere
     */
    Node holderOf(Node start, String key) {
        Set<Node> passed = new HashSet<>();
        Node node = start;
        while (!node.has(key) && node.json().path("$ref").isTextual()) {
            if (!passed.add(node)) {
                throw start.broken("The references that start here go round in a circle: make one of them an object.");
            }
            node = requireNonNull(schemas().referenced(node));
        }
        return node;
    }

    /** Returns whether a key that is written beside the object's {@code $ref} has a meaning there. */
    boolean countsBeside(Node object, String key) {
        if (COUNT_BESIDE_ANY.contains(key) || key.startsWith("x-") || !object.has("$ref")) {
            return true;
        }
        Set<String> types = new HashSet<>();
        Traversal.walk(schemas(), (type, value, use) -> {
            if (use.equals(object)) {
                types.add(type);
            }
        });
        return types.contains("PathItem")
                || (types.contains(Grammar.SCHEMA)
                        && SpecVersion.of(files.root()).isAtLeast(SpecVersion.V3_1));
    }
}
