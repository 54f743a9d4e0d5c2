package io.openapivalidation.cli;

import io.openapivalidation.document.DocumentValidator;
import io.openapivalidation.document.Issue;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import io.openapivalidation.internal.text.Wording;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "lint",
        description =
                "Lists the errors and warnings of one or more documents, with file, line and pointer. Warnings alone leave the status 0.")
@SuppressWarnings("NullAway.Init")
final class LintCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    @Parameters(index = "1..*", paramLabel = "DOC", description = "More documents.")
    List<Path> more = List.of();

    @Override
    public Integer call() {
        PrintWriter out = document.command.commandLine().getOut();
        List<Path> files = Stream.concat(Stream.of(document.file), more.stream())
                .distinct()
                .toList();
        // Documents may share a file, whose issues are listed once.
        Set<Issue> issues = new LinkedHashSet<>();
        int unreadable = 0;
        for (Path file : files) {
            try {
                lint(file).forEach(issue -> issues.add(files.size() == 1 ? issue : beside(file, issue)));
            } catch (WrongCallException e) {
                document.command.commandLine().getErr().println(e.getMessage());
                unreadable++;
            }
        }
        issues.forEach(issue -> out.println(DocumentArgument.line(issue)));
        long errors = issues.stream()
                .filter(issue -> issue.severity() == Issue.Severity.ERROR)
                .count();
        if (unreadable < files.size()) {
            out.println(Wording.count(errors, "error", "errors") + ", "
                    + Wording.count(issues.size() - errors, "warning", "warnings")
                    + (unreadable == 0
                            ? "."
                            : "; " + Wording.count(unreadable, "document", "documents") + " could not be read."));
        }
        if (unreadable > 0) {
            return Main.WRONG_CALL;
        }
        return errors > 0 ? Main.FINDINGS : Main.ALL_WELL;
    }

    private static List<Issue> lint(Path file) {
        Result<OpenApiDocument> read = DocumentArgument.readLoosely(file);
        return read.value().map(DocumentValidator::validate).orElse(read).issues();
    }

    /** An issue names its file from the document's folder, and several documents may have one name. */
    private static Issue beside(Path document, Issue issue) {
        if (issue.file().contains(":") || issue.file().equals(document.toString())) {
            return issue;
        }
        String file = document.resolveSibling(issue.file()).normalize().toString();
        return new Issue(issue.severity(), issue.pointer(), issue.message(), file, issue.line());
    }
}
