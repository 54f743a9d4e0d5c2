package io.openapivalidation.document;

import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Flaw;

/**
 * Something wrong with a document. Immutable and thread-safe.
 *
 * @param severity whether it makes the document unusable
 * @param pointer a JSON Pointer into the file; empty for the file as a whole
 * @param message what is wrong, and what to do
 * @param file the file's name
 * @param line counted from 1; 0 if unknown
 */
public record Issue(Severity severity, String pointer, String message, String file, int line) {

    /** How serious an issue is. */
    public enum Severity {
        /** The document breaks a rule. */
        ERROR,
        /** The document can be used, but may not mean what its author thinks. */
        WARNING
    }

    static Issue of(Severity severity, Flaw flaw) {
        return new Issue(severity, flaw.pointer(), flaw.message(), flaw.file(), flaw.line());
    }

    /** Returns one line, such as {@code openapi.yaml:12: message (at /paths/~1pets)}. */
    @Override
    public String toString() {
        return SafeText.of(file, 300) + (line > 0 ? ":" + line : "") + ": " + message
                + (pointer.isEmpty() ? "" : " (at " + SafeText.of(pointer, 300) + ")");
    }
}
