package io.openapivalidation.internal.json;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One text of a {@link TextTable}. Its first and last eight bytes settle most comparisons without a loop. */
public final class KnownText {
    final int index;
    final int length;

    /** Whether JSON can hold it between quotes as it is. */
    final boolean needsNoEscape;

    /** As a property's name, the one that is expected after it; see {@link PropertyNames}. */
    @Nullable
    KnownText follower;

    private final long head;
    private final long tail;
    private final byte[] bytes;

    /** Takes UTF-8. */
    KnownText(int index, byte[] bytes) {
        this.index = index;
        this.length = bytes.length;
        this.head = Words.at(bytes, 0, length);
        this.tail = tail(bytes, 0, length);
        this.bytes = bytes;
        boolean plain = true;
        for (byte next : bytes) {
            plain &= next < 0 || (next >= ' ' && next != '"' && next != '\\');
        }
        this.needsNoEscape = plain;
    }

    public int index() {
        return index;
    }

    static long tail(byte[] text, int from, int end) {
        return end - from > Long.BYTES ? Words.at(text, end - Long.BYTES, end) : 0;
    }

    /** Returns whether the bytes from this index on are this text. The array must hold enough of them. */
    boolean isAt(byte[] text, int from) {
        int end = from + length;
        return Words.at(text, from, end) == head
                && tail(text, from, end) == tail
                && (length <= 2 * Long.BYTES || Arrays.equals(bytes, 0, length, text, from, end));
    }
}
