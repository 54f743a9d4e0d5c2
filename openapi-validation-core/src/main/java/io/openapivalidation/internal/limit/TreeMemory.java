package io.openapivalidation.internal.limit;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the trees of all checks together within a quarter of the heap. A tree can be thirty times the size of its text, so
 * the limit on a body's size alone would not.
 */
public final class TreeMemory {
    private static final long BYTES = Runtime.getRuntime().maxMemory() / 4;
    private static final int BYTES_PER_VALUE = 110;
    private static final int GROWTH = 32;
    private static final int UNCOUNTED_TEXT = 16 * 1024;
    private static final int MAX_WAIT_SECONDS = 5;
    private static final int KILOBYTES = (int) Math.min(Integer.MAX_VALUE, BYTES / 1024);
    private static final Semaphore FREE = new Semaphore(KILOBYTES, true);

    /** The most values in one tree, or names or items in one set. */
    public static final int MAX_VALUES = (int) Math.min(Integer.MAX_VALUE, BYTES / BYTES_PER_VALUE);

    private TreeMemory() {}

    public static LimitExceededException tooManyValues() {
        return new LimitExceededException(
                "must have at most " + MAX_VALUES + " values for this server to find its faults");
    }

    /** Runs work that holds the tree of this much text, once there is room for it. */
    public static void holding(int textLength, Runnable work) {
        if (textLength <= UNCOUNTED_TEXT) {
            work.run();
            return;
        }
        int share = (int) Math.min(KILOBYTES, (long) textLength * GROWTH / 1024);
        acquire(share);
        try {
            work.run();
        } finally {
            FREE.release(share);
        }
    }

    private static void acquire(int share) {
        try {
            if (FREE.tryAcquire(share, MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new LimitExceededException("must be smaller, or be sent when the server is less busy");
    }
}
