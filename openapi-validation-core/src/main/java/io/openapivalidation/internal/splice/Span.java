package io.openapivalidation.internal.splice;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a file's text.
 *
 * @param end the offset after its last character
 * @param anchor the name of its anchor, or for an alias the name that it uses; else null
 * @param entries the members or items that are written in it, without those that a merge key brings
 */
record Span(Form form, int start, int end, @Nullable String anchor, List<Entry> entries) {

    enum Form {
        SCALAR,
        ALIAS,
        /** Laid out by indentation. */
        BLOCK,
        /** Between brackets or braces. */
        FLOW
    }

    /**
     * A member or an item.
     *
     * @param key null for an item
     * @param start the offset of its key, of its dash, or else of its value
     * @param keyEnd the offset after its key
     */
    record Entry(@Nullable String key, int start, int keyEnd, Span value) {
        int end() {
            return Math.max(keyEnd, value.end());
        }
    }

    /** Returns this span and all that it holds. */
    Stream<Span> withDescendants() {
        return Stream.concat(
                Stream.of(this), entries.stream().flatMap(entry -> entry.value().withDescendants()));
    }
}
