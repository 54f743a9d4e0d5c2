package io.openapivalidation.internal.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.ThreadLocalRandom;

/** Reads text eight bytes at a time. */
final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long QUOTES = '"' * ONES;
    private static final long BACKSLASHES = '\\' * ONES;
    private static final long SPACES = ' ' * ONES;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** A sender who cannot predict hashes cannot choose names that collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private Words() {}

    /** Returns the next eight bytes, with zeros for those from {@code end} on. */
    static long at(byte[] bytes, int from, int end) {
        int count = end - from;
        if (from <= bytes.length - Long.BYTES) {
            long word = (long) LONGS.get(bytes, from);
            return count >= Long.BYTES ? word : word & ((1L << (count * Byte.SIZE)) - 1);
        }
        long word = 0;
        for (int at = end - 1; at >= from; at--) {
            word = (word << Byte.SIZE) | (bytes[at] & 0xFF);
        }
        return word;
    }

    /** Returns the index of the first quote, backslash, control character or byte beyond ASCII; else {@code end}. */
    static int plainEnd(byte[] bytes, int from, int end) {
        int at = from;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long word = (long) LONGS.get(bytes, at);
            // A byte that is less than what is subtracted from it gets its high bit set. Only the first one counts.
            long found =
                    (((word ^ QUOTES) - ONES) | ((word ^ BACKSLASHES) - ONES) | (word - SPACES) | word) & HIGH_BITS;
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (at < end && bytes[at] >= ' ' && bytes[at] != '"' && bytes[at] != '\\') {
            at++;
        }
        return at;
    }

    /** Returns the index of the first byte beyond ASCII; else {@code end}. */
    static int asciiEnd(byte[] bytes, int from, int end) {
        int at = from;
        while (at <= end - Long.BYTES && ((long) LONGS.get(bytes, at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        while (at < end && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    static long hash(byte[] bytes, int from, int end) {
        long hash = mix(0, end - from);
        for (int at = from; at < end; at += Long.BYTES) {
            hash = mix(hash, at(bytes, at, end));
        }
        return hash;
    }

    static long mix(long hash, long word) {
        long both = (hash + SEED) ^ word;
        return (both * GOLDEN_RATIO) ^ Math.multiplyHigh(both, GOLDEN_RATIO);
    }
}
