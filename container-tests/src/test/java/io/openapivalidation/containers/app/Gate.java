package io.openapivalidation.containers.app;

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a test and a handler wait for each other, so that order is shown without timing anything. */
public enum Gate {
    /** The client has read the first part of a reply. */
    CLIENT_HAS_READ,
    /** The handler has read the first byte of a request. */
    HANDLER_HAS_READ,
    /** The handler is about to wait for a request's body. */
    HANDLER_IS_READING;

    @SuppressWarnings("ImmutableEnumChecker") // The state is the point.
    private final Semaphore permits = new Semaphore(0);

    public void open() {
        permits.release();
    }

    public void pass() {
        try {
            if (!permits.tryAcquire(10, TimeUnit.SECONDS)) {
                throw new IllegalStateException("Waited in vain for " + this + ": bytes are being held back.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public static void closeAll() {
        Arrays.stream(values()).forEach(gate -> gate.permits.drainPermits());
    }
}
