package io.openapivalidation.internal.limit;

/** Keeps the trees of all checks together within a quarter of the heap. */
public final class TreeMemory {
    private static final int BYTES_PER_VALUE = 110;
    private static final WorkingMemory TREES = new WorkingMemory();

    /** The most values in one tree, or names or items in one set. */
    public static final int MAX_VALUES = (int) Math.min(Integer.MAX_VALUE, WorkingMemory.BYTES / BYTES_PER_VALUE);

    private TreeMemory() {}

    public static LimitExceededException tooManyValues() {
        return new LimitExceededException(
                "must have at most " + MAX_VALUES + " values for this server to find its faults");
    }

    /** Runs work that holds the tree of this much text, once there is room for it. */
    public static void holding(int textLength, Runnable work) {
        if (!TREES.take(textLength, true)) {
            throw new LimitExceededException("must be smaller, or be sent when the server is less busy");
        }
        try {
            work.run();
        } finally {
            TREES.giveBack(textLength);
        }
    }
}
