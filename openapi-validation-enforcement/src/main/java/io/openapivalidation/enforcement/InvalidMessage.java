package io.openapivalidation.enforcement;

import io.openapivalidation.report.ValidationReport;

/**
 * A request or a response that disagrees with the document. Immutable and thread-safe.
 *
 * @param isResponse whether it is the application's response, and not the client's request
 * @param mode the mode that it was checked in
 * @param report what was found, and for which operation
 */
public record InvalidMessage(boolean isResponse, ValidationMode mode, ValidationReport report) {
    /** Returns the HTTP status that refuses the message. */
    public int status() {
        return report.status();
    }
}
