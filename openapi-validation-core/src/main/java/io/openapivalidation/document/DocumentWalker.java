package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.structure.Traversal;
import io.openapivalidation.internal.tree.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Walks a document depth first, across its files: paths, webhooks, and then the components that those did not use. In a
 * Path Item it goes through the shared parameters and then the methods in the specification's order; in an operation,
 * through parameters, body, responses and callbacks. Lists and maps keep their own order.
 *
 * <p>References are followed, and one that leads nowhere is skipped. A parameter, a body or a response is visited at each
 * use. A schema or a callback is visited once, so cycles end. Thread-safe.
 */
public final class DocumentWalker {
    private DocumentWalker() {}

    /** Walks the document. What the visitor throws is passed on. */
    public static void walk(OpenApiDocument document, DocumentVisitor visitor) {
        Map<Node, String> keys = new HashMap<>();
        Traversal.walk(Schemas.of(document.files()), (type, value, use) -> {
            if (!value.json().isObject()) {
                return;
            }
            DocumentNode node = document.nodeAt(value);
            switch (type) {
                case Grammar.DOCUMENT -> visitor.visitDocument(document);
                case "PathItem" -> {
                    document.files().chain(use).forEach(item -> keys.put(item, use.name()));
                    visitor.visitPathItem(use.name(), node);
                }
                case "Operation" -> visitOperation(value, node, keys, visitor);
                case "Parameter" -> visitor.visitParameter(node);
                case "RequestBody" -> visitor.visitRequestBody(node);
                case "Response" -> visitor.visitResponse(use.name(), node);
                case Grammar.SCHEMA -> visitor.visitSchema(node);
                default -> {}
            }
        });
    }

    private static void visitOperation(
            Node operation, DocumentNode node, Map<Node, String> keys, DocumentVisitor visitor) {
        Node parent = requireNonNull(operation.parent());
        boolean additional = !keys.containsKey(parent);
        String key = requireNonNull(keys.get(additional ? parent.parent() : parent));
        visitor.visitOperation(
                key, additional ? operation.name() : operation.name().toUpperCase(Locale.ROOT), node);
    }
}
