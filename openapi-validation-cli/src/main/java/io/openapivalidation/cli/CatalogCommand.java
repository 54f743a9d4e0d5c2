package io.openapivalidation.cli;

import io.openapivalidation.document.EndpointCatalog;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "catalog",
        description = "Prints a Markdown catalogue of the endpoints.",
        footerHeading = "%nExample:%n",
        footer = "  openapi-validation catalog openapi.yaml --by-tag > API.md")
@SuppressWarnings("NullAway.Init")
final class CatalogCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    @Option(names = "--by-tag", description = "Makes a section for each tag, not for each path.")
    boolean byTag;

    @Option(names = "--despite-errors", description = "Goes on when the document has errors.")
    boolean despiteErrors;

    @Override
    public Integer call() {
        return document.read().map(this::write).orElse(Main.FINDINGS);
    }

    private int write(OpenApiDocument read) {
        EndpointCatalog catalog = byTag ? EndpointCatalog.byTag() : EndpointCatalog.byPath();
        Result<String> result = (despiteErrors ? catalog.despiteErrors() : catalog).write(read);
        document.print(result.errors());
        if (result.value().isEmpty()) {
            document.command.commandLine().getErr().println("Mend these errors, or go on with --despite-errors.");
            return Main.FINDINGS;
        }
        document.command.commandLine().getOut().append(result.value().get()).flush();
        return Main.ALL_WELL;
    }
}
