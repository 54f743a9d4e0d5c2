package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import java.nio.file.Path;
import java.util.Set;

/** Names places of a document: for people, and for references. */
final class Places {
    private static final Set<String> NAMED_LISTS =
            Set.of("schemas", "definitions", "$defs", "responses", "requestBodies", "parameters");

    private Places() {}

    /** Returns a name such as {@code Pet.tags[]}, or {@code name in addPet} for what is written in an operation. */
    static String name(Node place, Endpoint endpoint) {
        String path = "";
        for (Node node = place; ; node = requireNonNull(node.parent())) {
            Node parent = node.parent();
            if (node.equals(endpoint.node()) || (parent != null && parent.name().equals("paths"))) {
                return (path.isEmpty() ? "the body" : SafeText.of(path.replaceFirst("^\\.", ""), 200)) + " in "
                        + operation(endpoint);
            }
            if (parent == null || isNamedIn(parent, node)) {
                return SafeText.of((parent == null ? node.file().name() : node.name()) + path, 200);
            }
            if (parent.name().equals("properties") || parent.name().equals("headers")) {
                path = "." + node.name() + path;
            } else if (parent.name().equals("parameters") && node.has("name")) {
                path = "." + node.text("name", "") + path;
            } else if (node.name().equals("items")) {
                path = "[]" + path;
            }
        }
    }

    /** A file may be a bare map of schemas. No keyword starts with a capital. */
    private static boolean isNamedIn(Node parent, Node node) {
        return parent.parent() == null
                ? node.name().matches("[A-Z].*")
                : NAMED_LISTS.contains(parent.name()) && isTopLevel(parent);
    }

    private static boolean isTopLevel(Node list) {
        return list.pointer().equals("/" + list.name()) || list.pointer().equals("/components/" + list.name());
    }

    static String operation(Endpoint endpoint) {
        return SafeText.of(endpoint.id(), 200);
    }

    /** Returns a Reference Object that leads from one file to a place in any. */
    static ObjectNode reference(Node target, SourceFile from) {
        String file = "";
        if (!target.file().equals(from)) {
            Path folder = Path.of("/", from.name()).normalize().getParent();
            file = requireNonNull(folder)
                    .relativize(Path.of("/", target.file().name()).normalize())
                    .toString()
                    .replace('\\', '/');
        }
        String pointer = target.pointer()
                .replace("%", "%25")
                .replace("{", "%7B")
                .replace("}", "%7D")
                .replace(" ", "%20")
                .replace("#", "%23");
        return Draft.object().put("$ref", pointer.isEmpty() && !file.isEmpty() ? file : file + "#" + pointer);
    }
}
