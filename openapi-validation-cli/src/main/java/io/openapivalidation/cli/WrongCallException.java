package io.openapivalidation.cli;

import io.openapivalidation.internal.text.SafeText;
import java.nio.file.Path;

/** Ends a command with one line on standard error and status 2. */
final class WrongCallException extends RuntimeException {

    WrongCallException(String message) {
        super(message);
    }

    WrongCallException(Path file, String problem) {
        this(SafeText.of(file.toString(), 300) + ": " + problem);
    }
}
