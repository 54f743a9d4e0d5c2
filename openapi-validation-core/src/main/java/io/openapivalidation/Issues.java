package io.openapivalidation;

import io.openapivalidation.document.Issue;
import io.openapivalidation.internal.tree.Flaw;
import java.util.Collection;
import java.util.List;

/** Turns the flaws that loading finds into the issues that users see. */
final class Issues {
    private Issues() {}

    static List<Issue> of(Issue.Severity severity, Collection<Flaw> flaws) {
        return flaws.stream()
                .map(flaw -> new Issue(severity, flaw.pointer(), flaw.message(), flaw.file(), flaw.line()))
                .toList();
    }

    static void throwIfAny(Collection<Flaw> errors) {
        if (!errors.isEmpty()) {
            throw invalid(errors);
        }
    }

    static InvalidDocumentException invalid(Collection<Flaw> errors) {
        return new InvalidDocumentException(of(Issue.Severity.ERROR, errors));
    }
}
