package io.openapivalidation.cli;

import io.openapivalidation.document.DocumentValidator;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import io.openapivalidation.internal.text.Wording;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "lint",
        description =
                "Lists a document's own errors and warnings, with file, line and pointer. Warnings alone leave the status 0.")
@SuppressWarnings("NullAway.Init")
final class LintCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    @Override
    public Integer call() {
        Result<OpenApiDocument> read = document.readLoosely();
        Result<OpenApiDocument> result =
                read.value().map(DocumentValidator::validate).orElse(read);
        PrintWriter out = document.command.commandLine().getOut();
        result.issues().forEach(issue -> out.println(DocumentArgument.line(issue)));
        int errors = result.errors().size();
        out.println(Wording.count(errors, "error", "errors") + ", "
                + Wording.count((long) result.issues().size() - errors, "warning", "warnings") + ".");
        return errors > 0 ? Main.FINDINGS : Main.ALL_WELL;
    }
}
