package io.openapivalidation.enforcement.internal.memory;

import java.util.concurrent.atomic.AtomicLong;

/** The bytes that all exchanges together may hold. Thread-safe. */
public final class BufferBudget {
    private final AtomicLong free;

    public BufferBudget(long bytes) {
        free = new AtomicLong(bytes);
    }

    public Lease lease() {
        return new Lease();
    }

    /** One exchange's share, given back all at once. */
    public final class Lease {
        private long held;
        private boolean closed;

        private Lease() {}

        /** A thread that still writes after its exchange has timed out gets nothing: nobody would give it back. */
        synchronized boolean take(long bytes) {
            if (closed || free.getAndUpdate(left -> left < bytes ? left : left - bytes) < bytes) {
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
