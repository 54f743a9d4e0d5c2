package io.openapivalidation.cli;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** Writes a contract report in the form that a file's extension asks for. */
final class ReportFiles {
    @Option(
            names = "--min-exchanges",
            paramLabel = "N",
            description =
                    "How many clean exchanges an operation needs before the page proposes to enforce it. Default: ${DEFAULT-VALUE}.")
    int minExchanges = ContractReport.DEFAULT_MIN_EXCHANGES;

    /** Fails before the work is done, not after. */
    static void requireWritable(Path file, List<Path> inputs) throws IOException {
        if (!hasExtension(file, ".html") && !hasExtension(file, ".json")) {
            throw new WrongCallException(file, "A report's name must end in .html or .json.");
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new WrongCallException(file, "Its folder does not exist.");
        }
        TextFiles.requireNoInput(file, inputs);
    }

    void write(ContractReport report, Path file) {
        TextFiles.write(file, hasExtension(file, ".html") ? report.toHtml(minExchanges) : report.toJson() + "\n");
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
