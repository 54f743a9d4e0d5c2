package io.openapivalidation.document;

import io.openapivalidation.internal.lint.Lint;
import io.openapivalidation.internal.model.SwaggerModel;
import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds what is wrong with a document itself. Thread-safe. */
public final class DocumentValidator {
    private DocumentValidator() {}

    /**
     * Checks a document and the files that it refers to.
     *
     * @return the document unless there is an error, and the issues in the order of their files and lines
     */
    public static Result<OpenApiDocument> validate(OpenApiDocument document) {
        Lint lint = Lint.of(document.files());
        List<Issue> issues = new ArrayList<>();
        lint.errors().forEach(flaw -> issues.add(Issue.of(Issue.Severity.ERROR, flaw)));
        lint.warnings().forEach(flaw -> issues.add(Issue.of(Issue.Severity.WARNING, flaw)));
        if (lint.errors().isEmpty()) {
            // A second opinion, from the parser behind many code generators. It has no lines, and would repeat our
            // errors.
            for (String complaint : SwaggerModel.complaints(document.files())) {
                String message = "Tools that use swagger-parser will complain: " + SafeText.of(complaint, 300);
                issues.add(new Issue(
                        Issue.Severity.WARNING, "", message, document.root().file(), 0));
            }
        }
        issues.sort(Comparator.comparing(Issue::file).thenComparingInt(Issue::line));
        return new Result<>(lint.errors().isEmpty() ? Optional.of(document) : Optional.empty(), issues);
    }
}
