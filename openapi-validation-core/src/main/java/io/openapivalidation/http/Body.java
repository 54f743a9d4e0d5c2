package io.openapivalidation.http;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The body of a message, in whichever form its holder has it. The builders of {@link Request} and {@link Response} have
 * shortcuts for the usual forms. Each form is as immutable and thread-safe as what it is given.
 */
public sealed interface Body {

    /** Returns the body of a message that has none. */
    static Body none() {
        return Bytes.NONE;
    }

    /** Returns whether the message has no body. Zero bytes are no body. */
    default boolean isEmpty() {
        return false;
    }

    /**
     * Bytes as they were sent, before any {@code Content-Encoding} is undone. The array is shared, not copied, so that
     * a large body is held once: nobody may change it.
     */
    final class Bytes implements Body {
        private static final Bytes NONE = new Bytes(new byte[0], 0);

        private final byte[] array;
        private final int length;

        /**
         * Wraps the first {@code length} bytes of {@code array}.
         *
         * @throws IndexOutOfBoundsException if the array is shorter
         */
        public Bytes(byte[] array, int length) {
            Objects.checkFromIndexSize(0, length, array.length);
            this.array = array;
            this.length = length;
        }

        /** Returns the shared array, which may be longer than the body. */
        public byte[] array() {
            return array;
        }

        /** Returns the number of bytes in the body. */
        public int length() {
            return length;
        }

        /** Returns a copy of the body. */
        public byte[] toByteArray() {
            return Arrays.copyOf(array, length);
        }

        @Override
        public boolean isEmpty() {
            return length == 0;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bytes that && Arrays.equals(array, 0, length, that.array, 0, that.length);
        }

        @Override
        public int hashCode() {
            return ByteBuffer.wrap(array, 0, length).hashCode();
        }

        @Override
        public String toString() {
            return length + " bytes";
        }
    }

    /**
     * A body that is already decoded. It is checked as it is: no text becomes a number.
     *
     * @param value a {@code Map}, a {@code List}, a bean or record, a scalar, or {@code null} for JSON's null
     */
    record Value(@Nullable Object value) implements Body {}

    /**
     * A multipart body that a server has already split.
     *
     * @param parts the parts, in order
     */
    record Parts(List<Part> parts) implements Body {
        /** Copies the list. */
        public Parts {
            parts = List.copyOf(parts);
        }
    }

    /**
     * A body that exists but is not at hand, such as a stream or one that a recording left out. Its presence and media
     * type are checked, and its content is reported as unchecked unless the document asks nothing of it.
     */
    record Omitted() implements Body {}
}
