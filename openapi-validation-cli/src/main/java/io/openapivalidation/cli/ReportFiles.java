package io.openapivalidation.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Reads saved contract reports, and writes one in the form that a file's extension asks for. */
final class ReportFiles {
    @Option(
            names = "--min-exchanges",
            paramLabel = "N",
            description =
                    "How many clean exchanges an operation needs before the page proposes to enforce it. Default: ${DEFAULT-VALUE}.")
    int minExchanges = ContractReport.DEFAULT_MIN_EXCHANGES;

    /** Tells a report from a HAR file, whatever their names, by the first member that only one of them has. */
    static boolean isReport(Path file) {
        try (Reader text = TextFiles.open(file);
                JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            for (String name = parser.nextFieldName();
                    name != null && !name.equals("log");
                    name = parser.nextFieldName()) {
                if (name.equals("operations")) {
                    return true;
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return false;
        } catch (JsonProcessingException e) {
            throw new WrongCallException(
                    file, "This is neither a HAR file nor a contract report: its JSON is malformed.");
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    static ContractReport read(Path file) {
        try (Reader reader = TextFiles.open(file)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return ContractReport.fromJson(text.toString());
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (IllegalArgumentException e) {
            throw new WrongCallException(file, SafeText.of(String.valueOf(e.getMessage()), 300));
        }
    }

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

    void write(ContractReport report, Path file, Supplier<String> page) {
        TextFiles.write(file, hasExtension(file, ".html") ? page.get() : report.toJson(minExchanges) + "\n");
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
