package io.openapivalidation.spring.internal.setup;

import io.openapivalidation.InvalidDocumentException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Stops start-up, and says what to do about it. */
public final class SetupException extends RuntimeException {
    private final String description;
    private final String action;

    public SetupException(String description, String action) {
        this(description, action, null);
    }

    public SetupException(String description, String action, @Nullable Throwable cause) {
        super(description + " " + action, cause);
        this.description = description;
        this.action = action;
    }

    public static SetupException ofDocument(InvalidDocumentException cause) {
        return new SetupException(
                "The OpenAPI document cannot be used:\n\n"
                        + String.valueOf(cause.getMessage()).indent(4).stripTrailing(),
                "Correct the document at each place above. To start without validation, set openapi.validation.enabled=false.",
                cause);
    }

    public static SetupException ofProperties(String prefix, RuntimeException cause) {
        return new SetupException(
                String.valueOf(cause.getMessage()), "Correct the properties under " + prefix + ".", cause);
    }

    FailureAnalysis analysis() {
        return new FailureAnalysis(description, action, this);
    }
}
