package io.openapivalidation.enforcement.internal.memory;

import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One body's bytes. It grows as they arrive, never by a length that someone has declared. Not thread-safe. */
public final class BodyBuffer {
    private static final byte[] EMPTY = {};
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;
    private static final int FIRST_READ = 8192;

    private final int limit;
    private final BufferBudget.Lease lease;
    private final boolean enforced;
    private byte[] array = EMPTY;
    private int length;
    private @Nullable UncheckedReason overflow;

    public BodyBuffer(long limit, BufferBudget.Lease lease, boolean enforced) {
        this.enforced = enforced;
        this.limit = (int) Math.min(limit, MAX_ARRAY);
        this.lease = lease;
    }

    /** Returns false, and takes nothing, if the bytes do not fit. */
    public boolean append(byte[] bytes, int offset, int count) {
        if (!makeRoom(count)) {
            return false;
        }
        System.arraycopy(bytes, offset, array, length, count);
        length += count;
        return true;
    }

    /** Appends two bytes for each character, so that {@link #text} gives back exactly these. */
    public boolean append(char[] chars, int offset, int count) {
        if (!makeRoom(2L * count)) {
            return false;
        }
        ByteBuffer.wrap(array, length, 2 * count).asCharBuffer().put(chars, offset, count);
        length += 2 * count;
        return true;
    }

    /** Appends what remains of the bytes, and leaves their position as it is. */
    public boolean append(ByteBuffer bytes) {
        int count = bytes.remaining();
        if (!makeRoom(count)) {
            return false;
        }
        bytes.get(bytes.position(), array, length, count);
        length += count;
        return true;
    }

    /** Appends text in a charset, a piece at a time, so that no copy of the whole is made. */
    public boolean append(CharBuffer text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        ByteBuffer piece = ByteBuffer.allocate(Math.min(FIRST_READ, 16 + 4 * Math.min(FIRST_READ, text.remaining())));
        boolean more = true;
        while (more) {
            more = encoder.encode(text, piece.clear(), true).isOverflow();
            if (!append(piece.flip())) {
                return false;
            }
        }
        encoder.flush(piece.clear());
        return append(piece.flip());
    }

    /**
     * Reads to the end of the stream, or until the buffer overflows. No byte that was read is lost.
     *
     * @param declared the expected length, or -1; it only keeps the buffer from growing further than it must
     */
    public void fill(InputStream stream, long declared) throws IOException {
        while (length <= limit) {
            if (length == array.length) {
                // One byte more than is expected or allowed shows whether the stream ends there.
                long ceiling = 1L + (declared >= length ? Math.min(declared, limit) : limit);
                if (!grow(Math.min(Math.max(2L * length, FIRST_READ), ceiling))) {
                    return;
                }
            }
            int count = stream.read(array, length, array.length - length);
            if (count < 0) {
                return;
            }
            length += count;
        }
        overflow = UncheckedReason.OVER_LIMIT;
    }

    private boolean makeRoom(long count) {
        long needed = length + count;
        if (overflow == null && needed > limit) {
            overflow = UncheckedReason.OVER_LIMIT;
        }
        return overflow == null
                && (needed <= array.length || grow(Math.min(Math.max(needed, 2L * array.length), limit)));
    }

    private boolean grow(long capacity) {
        if (!lease.take(capacity - array.length, capacity, enforced)) {
            overflow = UncheckedReason.OVERLOADED;
            return false;
        }
        array = Arrays.copyOf(array, (int) capacity);
        return true;
    }

    /** Returns why bytes did not fit: {@code OVER_LIMIT} or {@code OVERLOADED}; null if all did. */
    public @Nullable UncheckedReason overflow() {
        return overflow;
    }

    public int length() {
        return length;
    }

    public int limit() {
        return limit;
    }

    public Body.Bytes bytes() {
        return new Body.Bytes(array, length);
    }

    public CharBuffer text() {
        return ByteBuffer.wrap(array, 0, length).asCharBuffer();
    }

    /** Gives the memory back before the exchange ends. What {@link #overflow} says stays. */
    public void discard() {
        lease.giveBack(array.length);
        array = EMPTY;
        length = 0;
    }
}
