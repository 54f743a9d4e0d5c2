package io.openapivalidation.servlet;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.report.ValidationReport;

/**
 * A message that disagrees with the document. Immutable and thread-safe.
 *
 * @param direction which message it is
 * @param mode the mode that it was checked in
 * @param report what was found, and for which operation
 */
public record ValidationFailure(Direction direction, Mode mode, ValidationReport report) {

    /** The two messages of an exchange. */
    public enum Direction {
        /** What the client sent. */
        REQUEST,
        /** What the application answered. */
        RESPONSE
    }

    /** Returns the failure for a message that a WebFlux filter or a servlet filter has found invalid. */
    public static ValidationFailure of(InvalidMessage invalid) {
        return new ValidationFailure(
                invalid.isResponse() ? Direction.RESPONSE : Direction.REQUEST,
                Mode.of(invalid.mode()),
                invalid.report());
    }

    /** Returns the HTTP status that refuses the message. */
    public int status() {
        return report.status();
    }
}
