package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The entries that leave one mapping or list, and those that join it. Entries are known by their index in the text. */
final class EntryChanges {
    /** The place before all entries that stay. */
    static final int FRONT = -1;

    /** A new member, or with a null key a new item. */
    record Addition(@Nullable String key, JsonNode value) {}

    final Set<Integer> removed = new TreeSet<>();

    /** By the entry that stays and that they follow. */
    final Map<Integer, List<Addition>> added = new TreeMap<>();

    void add(int after, @Nullable String key, JsonNode value) {
        added.computeIfAbsent(after, index -> new ArrayList<>()).add(new Addition(key, value));
    }

    /** Returns the first entry from this one on that stays; {@code size} if none does. */
    int nextKept(int from, int size) {
        return IntStream.range(from, size)
                .filter(index -> !removed.contains(index))
                .findFirst()
                .orElse(size);
    }
}
