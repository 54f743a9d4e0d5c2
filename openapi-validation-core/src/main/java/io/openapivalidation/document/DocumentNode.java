package io.openapivalidation.document;

import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.tree.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value in a document, and its place. Immutable and thread-safe; two are equal if they are the same place. */
public final class DocumentNode {
    private final Node node;

    DocumentNode(Node node) {
        this.node = node;
    }

    /** Returns what a JSON Pointer from here, such as {@code /info/title}, leads to. References are not followed. */
    public Optional<DocumentNode> at(String pointer) {
        return Optional.of(node.at(pointer))
                .filter(found -> found.exists() && (pointer.isEmpty() || pointer.startsWith("/")))
                .map(DocumentNode::new);
    }

    /** Returns the value as unmodifiable maps and lists, String, Boolean, Long, BigInteger, BigDecimal or null. */
    public @Nullable Object value() {
        return JavaValues.toJava(node.json());
    }

    /** Returns the JSON Pointer to this place in its file. */
    public String pointer() {
        return node.pointer();
    }

    /** Returns the name of its file. */
    public String file() {
        return node.file().name();
    }

    /** Returns its line, counted from 1; 0 if unknown. */
    public int line() {
        return node.line();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentNode that && node.equals(that.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
