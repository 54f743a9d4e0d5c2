package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** A view of UTF-8 text in a shared array. */
public final class Utf8 {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long HIGH_BITS = 0x8080808080808080L;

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
        int at = offset;
        while (at + Long.BYTES <= offset + length && ((long) WORDS.get(array, at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        while (at < offset + length && array[at] >= 0) {
            at++;
        }
        return at == offset + length || decodes(ByteBuffer.wrap(array, at, offset + length - at));
    }

    private static boolean decodes(ByteBuffer bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        CharBuffer discarded = CharBuffer.allocate(256);
        CoderResult result;
        do {
            result = decoder.decode(bytes, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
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
