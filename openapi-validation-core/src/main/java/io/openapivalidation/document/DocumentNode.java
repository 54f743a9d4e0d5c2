package io.openapivalidation.document;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value in a document, and its place. Immutable and thread-safe; two are equal if they are the same place. */
public final class DocumentNode {
    private final Node node;
    private final References references;

    DocumentNode(Node node, References references) {
        this.node = node;
        this.references = references;
    }

    /**
     * Returns what a JSON Pointer from here, such as {@code /info/title}, leads to. Where an object lacks the next key and has
     * a {@code $ref}, the pointer goes on in its target, which may be in another file. A reference that leads nowhere gives an
     * empty result; {@link DocumentValidator} tells why.
     */
    public Optional<DocumentNode> at(String pointer) {
        if (!pointer.isEmpty() && !pointer.startsWith("/")) {
            return Optional.empty();
        }
        Node found = node;
        try {
            for (String step : Pointers.steps(pointer)) {
                found = references.holderOf(found, step).get(step);
            }
        } catch (BrokenDocumentException e) {
            return Optional.empty();
        }
        return found.exists() ? Optional.of(new DocumentNode(found, references)) : Optional.empty();
    }

    JsonNode json() {
        return node.json();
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
