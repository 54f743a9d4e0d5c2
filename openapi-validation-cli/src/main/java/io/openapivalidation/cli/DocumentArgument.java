package io.openapivalidation.cli;

import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.document.Issue;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The document that a command works on. */
@SuppressWarnings("NullAway.Init")
final class DocumentArgument {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "DOC", description = "The OpenAPI document, in JSON or YAML.")
    Path file;

    Result<OpenApiDocument> readLoosely() {
        return readLoosely(file);
    }

    static Result<OpenApiDocument> readLoosely(Path file) {
        TextFiles.requireReadable(file);
        return DocumentReader.builder().loose(true).build().read(file);
    }

    /** Prints the errors if there is no document. */
    Optional<OpenApiDocument> read() {
        Result<OpenApiDocument> result = readLoosely();
        if (result.value().isEmpty()) {
            print(result.issues());
        }
        return result.value();
    }

    void print(List<Issue> issues) {
        issues.forEach(issue -> command.commandLine().getErr().println(line(issue)));
    }

    static String line(Issue issue) {
        return issue.severity().name().toLowerCase(Locale.ROOT) + ": " + issue;
    }
}
