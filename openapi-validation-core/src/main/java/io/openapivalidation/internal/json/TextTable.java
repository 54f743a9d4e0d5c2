package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers some fixed texts from 0, and finds a scanner's text among them without building a string. Thread-safe. */
public final class TextTable {
    /** The first and the last eight bytes settle most comparisons without a loop. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(int index, int length, long head, long tail, byte[] bytes) {}

    private final Map<String, Integer> indexes = new HashMap<>();
    private final @Nullable Entry[] entries;

    /** Takes texts that all differ. */
    public TextTable(Collection<String> texts) {
        entries = new Entry[Integer.highestOneBit(texts.size() * 4 + 1)];
        for (String text : texts) {
            if (JsonEscapes.isWholeCharacters(text)) {
                add(text.getBytes(UTF_8), indexes.size());
            }
            indexes.put(text, indexes.size());
        }
    }

    private void add(byte[] bytes, int index) {
        long head = Words.at(bytes, 0, bytes.length);
        long tail = tail(bytes, 0, bytes.length);
        int slot = firstSlot(head, tail, bytes, 0, bytes.length);
        while (entries[slot] != null) {
            slot = (slot + 1) & (entries.length - 1);
        }
        entries[slot] = new Entry(index, bytes.length, head, tail, bytes);
    }

    /** Returns -1 for any other text. */
    public int indexOf(String text) {
        return indexes.getOrDefault(text, -1);
    }

    /** Returns the index of the scanner's last string or name, or -1. */
    public int indexOf(JsonScanner json) {
        return json.isEscaped ? indexOf(json.text()) : indexOf(json.bytes, json.textStart, json.textEnd);
    }

    private int indexOf(byte[] bytes, int from, int end) {
        int length = end - from;
        long head = Words.at(bytes, from, end);
        long tail = tail(bytes, from, end);
        for (int slot = firstSlot(head, tail, bytes, from, end); ; slot = (slot + 1) & (entries.length - 1)) {
            Entry entry = entries[slot];
            if (entry == null) {
                return -1;
            }
            if (entry.head == head
                    && entry.tail == tail
                    && entry.length == length
                    && (length <= 2 * Long.BYTES || Arrays.equals(entry.bytes, 0, length, bytes, from, end))) {
                return entry.index;
            }
        }
    }

    private static long tail(byte[] bytes, int from, int end) {
        return end - from > Long.BYTES ? Words.at(bytes, end - Long.BYTES, end) : 0;
    }

    /** Long texts may differ only in the middle. */
    private int firstSlot(long head, long tail, byte[] bytes, int from, int end) {
        long hash = end - from > 2 * Long.BYTES ? Words.hash(bytes, from, end) : Words.mix(tail, head);
        return (int) hash & (entries.length - 1);
    }
}
