package io.openapivalidation.servlet.internal.request;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parameter methods throw for a replayed form that the container would not have parsed. */
public final class OversizedFormException extends IllegalStateException {
    private final String limit;

    OversizedFormException(String limit) {
        super("The form has more than " + limit + ", which is the server's limit.");
        this.limit = limit;
    }

    /** Returns the one that has caused a failure; null if none has. */
    public static @Nullable OversizedFormException in(Throwable failure) {
        return (OversizedFormException) Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .filter(OversizedFormException.class::isInstance)
                .findFirst()
                .orElse(null);
    }

    /** Returns the limit with its unit, such as "1000 fields". */
    public String limit() {
        return limit;
    }
}
