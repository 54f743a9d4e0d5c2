package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A view of UTF-8 text in a shared array. */
public final class Utf8 {
    private final byte[] array;
    private final int offset;
    private final int length;

    public Utf8(byte[] array, int offset, int length) {
        this.array = array;
        this.offset = offset;
        this.length = length;
    }

    public static Utf8 of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Utf8(bytes, 0, bytes.length);
    }

    public byte[] array() {
        return array;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    /** Jackson does not check all of this: it reads overlong forms, and takes a name after 0xFF bytes for a known one. */
    public boolean isWellFormed() {
        int end = offset + length;
        int at = offset;
        while (at >= 0 && at < end) {
            at = nonAsciiEnd(array, Words.asciiEnd(array, at, end), end);
        }
        return at == end;
    }

    /** Returns the index after a run of characters beyond ASCII; -1 if one of them is malformed. */
    static int nonAsciiEnd(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] < 0) {
            int first = bytes[at] & 0xFF;
            int length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
            if (first < 0xC2 || first > 0xF4 || length > end - at) {
                return -1;
            }
            // These bounds rule out overlong forms, surrogates, and whatever lies beyond U+10FFFF.
            int second = bytes[at + 1] & 0xFF;
            int least = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
            int most = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
            if (second < least
                    || second > most
                    || (length > 2 && !(continues(bytes[at + 2]) && continues(bytes[at + length - 1])))) {
                return -1;
            }
            at += length;
        }
        return at;
    }

    private static boolean continues(byte next) {
        return (next & 0xC0) == 0x80;
    }

    public Utf8 from(int index) {
        return new Utf8(array, offset + index, length - index);
    }

    public Utf8 withoutByteOrderMark() {
        boolean marked = length >= 3
                && array[offset] == (byte) 0xEF
                && array[offset + 1] == (byte) 0xBB
                && array[offset + 2] == (byte) 0xBF;
        return marked ? from(3) : this;
    }
}
