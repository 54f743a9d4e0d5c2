package io.openapivalidation.internal.tally;

/** Lets the public contract report carry its {@link Tally} without showing it to users. */
public abstract class TallyHandle {
    final Tally tally;

    protected TallyHandle(Tally tally) {
        this.tally = tally;
    }
}
