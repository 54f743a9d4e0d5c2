package io.openapivalidation.cli;

import io.openapivalidation.document.DocumentWriter;
import io.openapivalidation.document.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Writes a document as JSON or YAML. Comments are lost; order, extensions and numbers are kept.",
        footerHeading = "%nExample:%n",
        footer = "  openapi-validation convert openapi.yaml --output openapi.json")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .json, .yaml or .yml.")
    Path output;

    @Override
    public Integer call() throws IOException {
        TextFiles.requireReadable(document.file);
        TextFiles.requireNoInput(output, List.of(document.file));
        Result<Path> result = DocumentWriter.convert(document.file, output);
        document.print(result.issues());
        if (result.value().isPresent()) {
            return Main.ALL_WELL;
        }
        return result.errors().get(0).file().equals(output.toString()) ? Main.WRONG_CALL : Main.FINDINGS;
    }
}
