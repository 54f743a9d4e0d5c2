package io.openapivalidation.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.text.Pointers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a document and the value there, which may be missing. Two nodes are equal if they are the same place. */
public final class Node {
    private final SourceFile file;
    private final @Nullable Node parent;
    private final String name;
    private final JsonNode json;
    private final int hash;

    /** Every violation asks for it. Threads may each compute it once, to the same result. */
    private @Nullable String pointer;

    Node(SourceFile file, @Nullable Node parent, String name, JsonNode json) {
        this.file = file;
        this.parent = parent;
        this.name = name;
        this.json = json;
        this.hash = (parent == null ? file.uri().hashCode() : parent.hash) * 92_821 + name.hashCode();
    }

    public SourceFile file() {
        return file;
    }

    public @Nullable Node parent() {
        return parent;
    }

    /** Returns the key or index under which the parent holds this node. */
    public String name() {
        return name;
    }

    /** Returns the value, which must not be changed. */
    public JsonNode json() {
        return json;
    }

    public boolean exists() {
        return !json.isMissingNode();
    }

    public boolean has(String key) {
        return json.has(key);
    }

    /** Returns a member of an object, or an element of an array by its index as text. */
    public Node get(String key) {
        boolean index = json.isArray() && key.matches("0|[1-9][0-9]{0,8}");
        return new Node(file, this, key, index ? json.path(Integer.parseInt(key)) : json.path(key));
    }

    public Node at(String pointer) {
        Node node = this;
        for (String step : Pointers.steps(pointer)) {
            node = node.get(step);
        }
        return node;
    }

    /** Returns the members of an object in order; none for any other value. */
    public List<Node> members() {
        List<Node> members = new ArrayList<>(json.size());
        json.properties().forEach(member -> members.add(new Node(file, this, member.getKey(), member.getValue())));
        return members;
    }

    /** Returns the elements of an array; none for any other value. */
    public List<Node> elements() {
        List<Node> elements = new ArrayList<>(json.size());
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            elements.add(new Node(file, this, Integer.toString(i), json.get(i)));
        }
        return elements;
    }

    /** Returns a scalar member as text, since YAML authors leave names such as 2024 unquoted. */
    public String text(String key, String fallback) {
        JsonNode value = json.path(key);
        return value.isValueNode() && !value.isNull() ? value.asText() : fallback;
    }

    public boolean isTrue(String key) {
        return json.path(key).booleanValue();
    }

    public String pointer() {
        String known = pointer;
        if (known == null) {
            known = parent == null ? "" : Pointers.child(parent.pointer(), name);
            pointer = known;
        }
        return known;
    }

    /** Returns the line of this node's key, or of the nearest ancestor that exists; 0 if unknown. */
    public int line() {
        if (parent == null) {
            return file.lines().isEmpty() ? 0 : 1;
        }
        int line = file.lines().of(parent.json, name);
        return line > 0 ? line : parent.line();
    }

    public Flaw flaw(String message) {
        return new Flaw(file.name(), line(), pointer(), message);
    }

    public BrokenDocumentException broken(String message) {
        return new BrokenDocumentException(flaw(message));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Node that
                        && hash == that.hash
                        && file.equals(that.file)
                        && name.equals(that.name)
                        && Objects.equals(parent, that.parent));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return file.name() + "#" + pointer();
    }
}
