package io.openapivalidation.enforcement.internal.memory;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The bytes that all exchanges together may hold. Some must always stay free: an eighth for small messages, which a few
 * stalled uploads would otherwise shut out, and more than that for enforced ones, which log-only traffic must not starve. Thread-safe.
 */
public final class BufferBudget {
    /** A buffer of up to this many bytes may use the part that is kept for small messages. */
    public static final int SMALL = 32 * 1024;

    private final AtomicLong free;
    private final long eighth;
    private final boolean keepsRoomForEnforcing;

    public BufferBudget(long bytes, boolean keepsRoomForEnforcing) {
        this.free = new AtomicLong(bytes);
        this.eighth = bytes / 8;
        this.keepsRoomForEnforcing = keepsRoomForEnforcing;
    }

    public Lease lease() {
        return new Lease();
    }

    /** One exchange's share, given back all at once. */
    public final class Lease {
        private long held;
        private boolean closed;

        private Lease() {}

        /**
         * Takes bytes for a buffer that will then have this capacity. A thread that still writes after its exchange has
         * timed out gets nothing: nobody would give it back.
         */
        synchronized boolean take(long bytes, long capacity, boolean enforced) {
            long needed =
                    bytes + (capacity > SMALL ? eighth : 0) + (keepsRoomForEnforcing && !enforced ? 3 * eighth : 0);
            if (closed || free.getAndUpdate(left -> left < needed ? left : left - bytes) < needed) {
                return false;
            }
            held += bytes;
            return true;
        }

        synchronized void giveBack(long bytes) {
            if (!closed && bytes > 0) {
                held -= bytes;
                free.addAndGet(bytes);
            }
        }

        public synchronized void close() {
            giveBack(held);
            closed = true;
        }
    }
}
