package io.openapivalidation.internal.structure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes one tree of a document in several files. What they lend it goes under {@code x-bundled}. */
public final class Bundle {
    private static final String FOLDER = "x-bundled";

    private final Node root;
    private final Map<Node, Node> references = new LinkedHashMap<>();
    private final Map<Node, Node> pathItems = new HashMap<>();
    private final Map<Node, String> names = new HashMap<>();
    private final Deque<Node> pending = new ArrayDeque<>();
    private final ObjectNode borrowed = JsonNodeFactory.instance.objectNode();

    private Bundle(Node root) {
        this.root = root;
    }

    /** A reference that leads nowhere stays as it is. */
    public static ObjectNode of(DocumentFiles files) {
        Bundle bundle = new Bundle(files.root());
        Traversal.walk(Schemas.of(files), new Traversal.Listener() {
            @Override
            public void meet(String type, Node value, Node use) {
                if (type.equals("PathItem")
                        && !value.equals(use)
                        && value.json().isObject()
                        && files.root().get("paths").equals(use.parent())) {
                    bundle.pathItems.put(use, value);
                } else if (type.equals(Grammar.SCHEMA)) {
                    value.get("discriminator")
                            .get("mapping")
                            .members()
                            .forEach(entry -> bundle.addMapping(entry, files));
                }
            }

            @Override
            public void reference(Node reference, Node target) {
                bundle.references.put(reference, target);
            }
        });
        return bundle.build();
    }

    private void addMapping(Node entry, DocumentFiles files) {
        try {
            if (entry.json().asText().matches(".*[#/].*")) {
                references.put(entry, files.resolve(entry));
            }
        } catch (BrokenDocumentException e) {
            // Lint reports it.
        }
    }

    private ObjectNode build() {
        ObjectNode tree = (ObjectNode) copy(root);
        while (!pending.isEmpty()) {
            Node target = pending.poll();
            borrowed.set(names.get(target), copy(target));
        }
        return borrowed.isEmpty() ? tree : tree.set(FOLDER, borrowed);
    }

    private JsonNode copy(Node node) {
        Node target = references.get(node);
        if (target != null) {
            return TextNode.valueOf("#" + pointerTo(target).replace("%", "%25"));
        }
        if (node.json().isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(node.elements().stream().map(this::copy).toList());
        }
        if (!node.json().isObject()) {
            return node.json();
        }
        // Many tools list only the operations that stand in the path itself.
        Node item = pathItems.get(node);
        ObjectNode object = item == null ? JsonNodeFactory.instance.objectNode() : (ObjectNode) copy(item);
        node.members().stream()
                .filter(member -> item == null || !member.name().equals("$ref"))
                .forEach(member -> object.set(member.name(), copy(member)));
        return object;
    }

    private String pointerTo(Node target) {
        if (target.file().equals(root.file())) {
            return target.pointer();
        }
        return Pointers.child("/" + FOLDER, names.computeIfAbsent(target, key -> {
            String base = (key.parent() == null ? key.file().name() : key.name()).replaceAll("[^\\w.-]", "_");
            String name = base;
            for (int number = 2; borrowed.has(name); number++) {
                name = base + number;
            }
            borrowed.putNull(name);
            pending.add(key);
            return name;
        }));
    }
}
