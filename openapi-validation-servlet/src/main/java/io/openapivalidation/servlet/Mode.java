package io.openapivalidation.servlet;

import io.openapivalidation.enforcement.ValidationMode;

/** What the filter does about a message that disagrees with the document. */
public enum Mode {
    /** Refuses it. */
    ENFORCE,
    /** Reports it, and changes no byte of the exchange. */
    LOG_ONLY,
    /** Does not check it. */
    OFF;

    static Mode of(ValidationMode mode) {
        return valueOf(mode.name());
    }

    /** Returns this mode as the parts of the library know it that are not specific to servlets. */
    public ValidationMode toValidationMode() {
        return ValidationMode.valueOf(name());
    }
}
