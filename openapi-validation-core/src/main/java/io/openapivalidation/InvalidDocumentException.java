package io.openapivalidation;

import io.openapivalidation.document.Issue;
import java.util.List;
import java.util.stream.Collectors;

/** The document cannot be read, or has a flaw that makes checking impossible. Thrown only while a validator is built. */
public final class InvalidDocumentException extends RuntimeException {
    private static final int MAX_IN_MESSAGE = 20;

    private final transient List<Issue> issues;

    InvalidDocumentException(List<Issue> issues) {
        super(issues.stream().limit(MAX_IN_MESSAGE).map(Issue::toString).collect(Collectors.joining("\n"))
                + (issues.size() > MAX_IN_MESSAGE ? "\nand " + (issues.size() - MAX_IN_MESSAGE) + " more" : ""));
        this.issues = List.copyOf(issues);
    }

    /** Returns the errors, each with its file, line and remedy. */
    public List<Issue> issues() {
        return issues;
    }
}
