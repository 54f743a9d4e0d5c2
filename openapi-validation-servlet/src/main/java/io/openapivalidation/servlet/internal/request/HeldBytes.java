package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.http.Body;

/** Bytes that were read ahead of the application, and that a long response should not keep once it has had them. */
final class HeldBytes {
    private static final byte[] GONE = {};

    private final int length;
    private final Runnable giveBack;
    private byte[] array;

    HeldBytes(Body.Bytes bytes, Runnable giveBack) {
        this.array = bytes.array();
        this.length = bytes.length();
        this.giveBack = giveBack;
    }

    /** Returns how many there are, or were. */
    int length() {
        return length;
    }

    byte[] array() {
        return array;
    }

    boolean isReleased() {
        return array.length < length;
    }

    void release() {
        array = GONE;
        giveBack.run();
    }
}
