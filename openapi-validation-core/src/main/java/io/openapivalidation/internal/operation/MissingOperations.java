package io.openapivalidation.internal.operation;

import io.openapivalidation.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the documents that have fewer operations to check than their authors may think. */
public final class MissingOperations {
    private MissingOperations() {}

    /** Returns a message for each place that needs one. */
    public static Map<Node, String> warnings(Node root) {
        Map<Node, String> warnings = new LinkedHashMap<>();
        if (!root.get("x-ms-paths").members().isEmpty()) {
            warnings.put(
                    root.get("x-ms-paths"),
                    "The operations under x-ms-paths are ignored, so their requests are checked as other operations or as none: move them under paths.");
        }
        if (Stream.of("paths", "webhooks")
                .flatMap(key -> root.get(key).members().stream())
                .noneMatch(MissingOperations::hasOperation)) {
            warnings.put(
                    root.get("paths"),
                    "The document has no operations, so no request can be checked: add them under paths.");
        }
        return warnings;
    }

    private static boolean hasOperation(Node item) {
        return item.has("$ref")
                || item.has("additionalOperations")
                || Endpoint.METHOD_FIELDS.stream().anyMatch(item::has);
    }
}
