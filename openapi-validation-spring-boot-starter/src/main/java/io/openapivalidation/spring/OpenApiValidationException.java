package io.openapivalidation.spring;

import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.ValidationFailure;
import java.util.stream.Collectors;

/**
 * What a {@code @ControllerAdvice} gets for a message that is refused, with {@code
 * openapi.validation.error-handling=exception}. If no advice takes it, the default problem details are sent. It has no
 * stack trace, and its text holds no submitted value.
 */
public final class OpenApiValidationException extends RuntimeException {
    private final transient ValidationFailure failure;

    /** Creates the exception for a failure. */
    public OpenApiValidationException(ValidationFailure failure) {
        super(
                failure.report().violations().stream()
                        .map(violation -> violation.masked().message())
                        .collect(Collectors.joining(" ")),
                null,
                false,
                false);
        this.failure = failure;
    }

    /** Returns the failure: which message it is, and the status that refuses it. */
    public ValidationFailure failure() {
        return failure;
    }

    /** Returns what was found. */
    public ValidationReport report() {
        return failure.report();
    }
}
