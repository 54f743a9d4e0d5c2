package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers some fixed texts from 0, and finds a scanner's text among them without building a string. Thread-safe. */
public final class TextTable {
    private final Map<String, KnownText> byString = new HashMap<>();
    private final @Nullable KnownText[] slots;

    /** Takes texts that all differ. */
    public TextTable(Collection<String> texts) {
        slots = new KnownText[Integer.highestOneBit(texts.size() * 4 + 1)];
        for (String text : texts) {
            // Half a surrogate pair has no bytes, and can only be sent as an escape.
            boolean hasBytes = JsonEscapes.isWholeCharacters(text);
            byte[] bytes = (hasBytes ? text : "\\").getBytes(UTF_8);
            KnownText known = new KnownText(byString.size(), bytes);
            byString.put(text, known);
            if (hasBytes) {
                int slot = firstSlot(bytes, 0, bytes.length);
                while (slots[slot] != null) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = known;
            }
        }
    }

    /** Returns -1 for any other text. */
    public int indexOf(String text) {
        KnownText known = byString.get(text);
        return known == null ? -1 : known.index;
    }

    /** Returns the index of the scanner's last string or name, or -1. */
    public int indexOf(JsonScanner json) {
        KnownText known = find(json);
        return known == null ? -1 : known.index;
    }

    @Nullable
    KnownText find(JsonScanner json) {
        if (json.isEscaped) {
            return byString.get(json.text());
        }
        int from = json.textStart;
        int end = json.textEnd;
        for (int slot = firstSlot(json.bytes, from, end); ; slot = (slot + 1) & (slots.length - 1)) {
            KnownText known = slots[slot];
            if (known == null || (known.length == end - from && known.isAt(json.bytes, from))) {
                return known;
            }
        }
    }

    /** Long texts may differ only in the middle. */
    private int firstSlot(byte[] bytes, int from, int end) {
        long hash = end - from > 2 * Long.BYTES
                ? Words.hash(bytes, from, end)
                : Words.mix(KnownText.tail(bytes, from, end), Words.at(bytes, from, end));
        return (int) hash & (slots.length - 1);
    }
}
