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
