package io.openapivalidation.internal.limit;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A quarter of the heap, shared by work that allocates in proportion to some text. A tree can be thirty times the size of
 * its text, so the limit on a body's size alone would not bound it. Such work is short, so it is worth waiting for. Thread-safe.
 */
public final class WorkingMemory {
    /** Work on so little text needs no share, and so never waits. */
    public static final int UNCOUNTED_TEXT = 16 * 1024;

    static final long BYTES = Runtime.getRuntime().maxMemory() / 4;

    private static final int GROWTH = 32;
    private static final int MAX_WAIT_SECONDS = 5;
    private static final int KILOBYTES = (int) Math.min(Integer.MAX_VALUE, BYTES / 1024);

    private final Semaphore free = new Semaphore(KILOBYTES, true);

    /** Returns whether there is room for work on this much text. One that may not wait never overtakes one that does. */
    public boolean take(long textLength, boolean mayWait) {
        if (textLength <= UNCOUNTED_TEXT) {
            return true;
        }
        try {
            return free.tryAcquire(shareOf(textLength), mayWait ? MAX_WAIT_SECONDS : 0, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    public void giveBack(long textLength) {
        if (textLength > UNCOUNTED_TEXT) {
            free.release(shareOf(textLength));
        }
    }

    /** The largest text still leaves some room for others, and a tree has a limit of its own. */
    private static int shareOf(long textLength) {
        return (int) Math.min(KILOBYTES * 7L / 8, textLength * GROWTH / 1024);
    }
}
