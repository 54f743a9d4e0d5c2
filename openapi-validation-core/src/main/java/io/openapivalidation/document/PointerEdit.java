package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Node;
import java.util.List;
import java.util.Set;

/** One change to a copy of the entry file's tree. Each method throws {@link IllegalArgumentException} if it cannot be made. */
record PointerEdit(Node root, References references, String pointer) {
    JsonNode set(JsonNode value) {
        JsonNode tree = root.json().deepCopy();
        List<String> steps = steps();
        Node place = root;
        int next = 0;
        for (; next < steps.size() - 1; next++) {
            place = holderOf(place, steps.get(next));
            Node child = place.get(steps.get(next));
            if (!child.exists() || child.json().isNull()) {
                break;
            }
            place = child;
        }
        String key = steps.get(next);
        if (!references.countsBeside(place, key)) {
            place = holderOf(place, key);
        }
        JsonNode nested = nest(steps.subList(next + 1, steps.size()), value);
        JsonNode holder = copyOf(place, tree);
        if (holder instanceof ObjectNode object) {
            object.set(key, nested);
        } else if (holder instanceof ArrayNode array && place.get(key).exists()) {
            array.set(Integer.parseInt(key), nested);
        } else if (holder instanceof ArrayNode array && key.equals("-")) {
            array.add(nested);
        } else {
            throw noPlace(SafeText.of(place.pointer(), 200)
                    + (holder.isArray()
                            ? " is a list without that index; use - to append."
                            : " is neither an object nor a list."));
        }
        return tree;
    }

    JsonNode remove() {
        Node place = root;
        for (String step : steps()) {
            place = holderOf(place, step).get(step);
        }
        if (!place.exists()) {
            throw noPlace("there is nothing to remove.");
        }
        JsonNode tree = root.json().deepCopy();
        JsonNode holder = copyOf(requireNonNull(place.parent()), tree);
        if (holder instanceof ArrayNode array) {
            array.remove(Integer.parseInt(place.name()));
        } else {
            ((ObjectNode) holder).remove(place.name());
        }
        return tree;
    }

    /** Puts the value inside the parents that are missing. */
    private static JsonNode nest(List<String> steps, JsonNode value) {
        JsonNode nested = value;
        for (int i = steps.size() - 1; i >= 0; i--) {
            nested = Set.of("-", "0").contains(steps.get(i))
                    ? JsonNodeFactory.instance.arrayNode().add(nested)
                    : JsonNodeFactory.instance.objectNode().set(steps.get(i), nested);
        }
        return nested;
    }

    private List<String> steps() {
        if (!pointer.startsWith("/")) {
            throw noPlace("a pointer must start with /.");
        }
        return Pointers.steps(pointer);
    }

    private Node holderOf(Node object, String key) {
        try {
            return references.holderOf(object, key);
        } catch (BrokenDocumentException e) {
            throw noPlace("it passes a $ref that cannot be followed. " + e.getMessage());
        }
    }

    private JsonNode copyOf(Node place, JsonNode tree) {
        if (!place.file().equals(root.file())) {
            throw noPlace("a $ref leads to " + SafeText.of(place.file().name(), 200)
                    + ", and only the entry file can be changed. Call bundled() first, or edit that file.");
        }
        return tree.at(place.pointer());
    }

    private IllegalArgumentException noPlace(String reason) {
        return new IllegalArgumentException("The document has no place " + SafeText.of(pointer, 200) + ": " + reason);
    }
}
