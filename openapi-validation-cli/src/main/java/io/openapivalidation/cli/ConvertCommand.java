package io.openapivalidation.cli;

import io.openapivalidation.document.DocumentWriter;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Writes a document as JSON or YAML. Comments are lost; order, extensions and numbers are kept.",
        footerHeading = "%nExample:%n",
        footer = {
            "  openapi-validation convert openapi.yaml --output openapi.json",
            "  openapi-validation convert openapi.yaml --bundle > bundled.yaml"
        })
@SuppressWarnings("NullAway.Init")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    enum Syntax {
        JSON,
        YAML
    }

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "The file to write: .json, .yaml or .yml. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--format",
            paramLabel = "json|yaml",
            description =
                    "Default: what the extension of --output says; else the format that the document is not in, or with --bundle its own.")
    @Nullable
    Syntax format;

    @Option(
            names = "--bundle",
            description = "Takes in what the document uses from other files, so that the result stands alone.")
    boolean bundle;

    @Override
    public Integer call() throws IOException {
        Result<OpenApiDocument> read = document.readLoosely();
        document.print(read.issues());
        if (!read.ok()) {
            return Main.FINDINGS;
        }
        OpenApiDocument source = read.orElseThrow();
        Result<OpenApiDocument> bundled = source.bundled();
        if (bundle && !bundled.ok()) {
            document.print(bundled.issues());
            return Main.FINDINGS;
        }
        List<SourceFile> files = DocumentFiles.of(source).loaded();
        Path target = output == null || output.toString().equals("-") ? null : output;
        Syntax syntax = format != null ? format : syntaxFor(target, files.get(0));
        String text = (syntax == Syntax.JSON ? DocumentWriter.json(2) : DocumentWriter.yaml())
                .write(bundle ? bundled.orElseThrow() : source);
        if (target == null) {
            document.command.commandLine().getOut().append(text).flush();
        } else {
            TextFiles.requireNoInput(target, onDisk(files));
            TextFiles.write(target, text);
        }
        if (!bundle && files.size() > 1) {
            document.command
                    .commandLine()
                    .getErr()
                    .println("warning: The result still refers to other files: add --bundle to take them in.");
        }
        return Main.ALL_WELL;
    }

    private Syntax syntaxFor(@Nullable Path target, SourceFile source) {
        if (target == null) {
            return source.isYaml() == bundle ? Syntax.YAML : Syntax.JSON;
        }
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(json|ya?ml)")) {
            throw new WrongCallException(
                    target, "The name must end in .json, .yaml or .yml, unless --format is given.");
        }
        return name.endsWith(".json") ? Syntax.JSON : Syntax.YAML;
    }

    private List<Path> onDisk(List<SourceFile> files) {
        return files.stream()
                .filter(file -> file.uri().startsWith("file:"))
                .map(file -> document.file.resolveSibling(file.name()))
                .filter(Files::exists)
                .toList();
    }
}
