package io.openapivalidation.internal.tree;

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

    boolean isEmpty() {
        return byContainer.isEmpty();
    }

    int of(JsonNode container, String key) {
        int[] lines = byContainer.get(container);
        Iterator<String> names = container.fieldNames();
        for (int i = 0; lines != null && i < container.size(); i++) {
            if (key.equals(container.isArray() ? Integer.toString(i) : names.next())) {
                return lines[i];
            }
        }
        return 0;
    }
}
