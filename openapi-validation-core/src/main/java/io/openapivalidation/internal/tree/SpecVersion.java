package io.openapivalidation.internal.tree;

import java.util.List;

/** The lines of the specification, oldest first. */
public enum SpecVersion {
    V2_0,
    V3_0,
    V3_1,
    V3_2;

    /** Reads the version that a document declares, or throws {@link BrokenDocumentException}. */
    public static SpecVersion of(Node root) {
        Node declared = root.has("openapi") ? root.get("openapi") : root.get("swagger");
        if (!declared.exists()) {
            throw root.broken("This is not an OpenAPI document: add a top-level field such as \"openapi: 3.1.0\".");
        }
        String version = declared.json().asText() + ".";
        if (version.equals("2.") || version.startsWith("2.0.")) {
            return V2_0;
        }
        for (SpecVersion candidate : List.of(V3_0, V3_1, V3_2)) {
            if (version.startsWith(candidate.number() + ".")) {
                return candidate;
            }
        }
        throw declared.broken("The version must be 2.0, 3.0.x, 3.1.x or 3.2.x.");
    }

    public String number() {
        return name().substring(1).replace('_', '.');
    }

    public boolean isAtLeast(SpecVersion other) {
        return compareTo(other) >= 0;
    }
}
