package io.openapivalidation.internal.tree;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;

/** The line on which each member or element of a parsed tree starts, kept beside the tree so that it stays plain. */
final class Lines {
    private final IdentityHashMap<JsonNode, int[]> byContainer = new IdentityHashMap<>();

    /** Records the line of the child that was added last. */
    void add(JsonNode container, int line) {
        int index = container.size() - 1;
        int[] lines = byContainer.get(container);
        if (lines == null || lines.length <= index) {
            lines = lines == null ? new int[index + 2] : Arrays.copyOf(lines, index * 2);
            byContainer.put(container, lines);
        }
        lines[index] = line;
    }

    /** Records the line of a member that has been written again. */
    void replace(JsonNode object, String key, int line) {
        requireNonNull(byContainer.get(object))[indexOf(object, key)] = line;
    }

    boolean isEmpty() {
        return byContainer.isEmpty();
    }

    int of(JsonNode container, String key) {
        int[] lines = byContainer.get(container);
        int index = lines == null ? -1 : indexOf(container, key);
        return lines == null || index < 0 ? 0 : lines[index];
    }

    private static int indexOf(JsonNode container, String key) {
        Iterator<String> names = container.fieldNames();
        for (int i = 0; i < container.size(); i++) {
            if (key.equals(container.isArray() ? Integer.toString(i) : names.next())) {
                return i;
            }
        }
        return -1;
    }
}
