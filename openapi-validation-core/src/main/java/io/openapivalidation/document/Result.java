package io.openapivalidation.document;

import java.util.List;
import java.util.Optional;

/**
 * A value or the reasons that there is none. Warnings come with a success too.
 *
 * @param value empty if there is an error
 * @param issues the errors and warnings
 */
public record Result<T>(Optional<T> value, List<Issue> issues) {

    /** Copies the issues. */
    public Result {
        issues = List.copyOf(issues);
    }
}
