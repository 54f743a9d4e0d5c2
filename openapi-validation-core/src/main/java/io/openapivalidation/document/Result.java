package io.openapivalidation.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A value or the reasons that there is none. Warnings come with a success too. Immutable and thread-safe if its
 * value is.
 *
 * @param value empty if there is an error
 * @param issues the errors and warnings
 */
public record Result<T>(Optional<T> value, List<Issue> issues) {

    /** Copies the issues. */
    public Result {
        issues = List.copyOf(issues);
    }

    /** Returns whether there is a value and no error. There may still be warnings. */
    public boolean ok() {
        return value.isPresent() && errors().isEmpty();
    }

    /** Returns the issues that are errors. */
    public List<Issue> errors() {
        return issues.stream()
                .filter(issue -> issue.severity() == Issue.Severity.ERROR)
                .toList();
    }

    /**
     * Returns the value.
     *
     * @throws IllegalStateException if there is none; its message lists the errors
     */
    public T orElseThrow() {
        return value.orElseThrow(() ->
                new IllegalStateException(errors().stream().map(Issue::toString).collect(Collectors.joining("\n"))));
    }
}
