package io.openapivalidation.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Suggester;
import io.openapivalidation.Suggestion;
import io.openapivalidation.internal.text.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "suggest",
        description = "Suggests the smallest edits that make a document allow its traffic.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  openapi-validation suggest --spec openapi.yaml traffic.har > drift.patch")
@SuppressWarnings("NullAway.Init")
final class SuggestCommand implements Callable<Integer> {

    enum EditFormat {
        DIFF,
        OVERLAY
    }

    @Spec
    CommandSpec command;

    @Mixin
    TrafficOptions traffic;

    @Option(names = "--write", description = "Makes the edits in the document's files, and prints no diff.")
    boolean write;

    @Option(
            names = "--format",
            paramLabel = "diff|overlay",
            description = "diff (the default) is for git apply; overlay is an OpenAPI Overlay.")
    EditFormat format = EditFormat.DIFF;

    @Option(
            names = "--min-exchanges",
            paramLabel = "N",
            description = "How many exchanges an edit needs. Default: ${DEFAULT-VALUE}.")
    int minExchanges = 1;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "HAR files, or saved contract reports.")
    List<Path> inputs;

    /** Recordings are read once for each round of edits, but each complaint is printed once. */
    private final Set<String> unreadable = new LinkedHashSet<>();

    @Override
    public Integer call() {
        if (minExchanges < 1) {
            throw new ParameterException(command.commandLine(), "--min-exchanges must be at least 1.");
        }
        if (write && format == EditFormat.OVERLAY) {
            throw new ParameterException(
                    command.commandLine(), "--write edits the document itself: leave it out to get an overlay.");
        }
        Stream.concat(Stream.of(traffic.spec), inputs.stream()).forEach(TextFiles::requireReadable);
        Suggester suggester = suggester(traffic.load());
        try {
            Suggestion suggestion = suggester.suggest();
            deliver(suggestion);
            PrintWriter account = write
                    ? command.commandLine().getOut()
                    : command.commandLine().getErr();
            account.append(suggestion.toText()).flush();
        } catch (IllegalStateException e) {
            throw new WrongCallException(traffic.spec, SafeText.of(String.valueOf(e.getMessage()), 500));
        } catch (IOException e) {
            throw new WrongCallException(
                    traffic.spec, "The edits cannot be written: " + SafeText.of(e.toString(), 200) + ".");
        }
        unreadable.forEach(command.commandLine().getErr()::println);
        return unreadable.isEmpty() ? Main.ALL_WELL : Main.WRONG_CALL;
    }

    private Suggester suggester(OpenApiValidator validator) {
        Suggester suggester = validator.suggester().minExchanges(minExchanges).undeclaredProperties(traffic.undeclared);
        for (Path file : inputs) {
            if (ReportFiles.isReport(file)) {
                suggester.report(ReportFiles.read(file));
            } else {
                suggester.recording(exchanges -> HarFile.read(
                        file,
                        (index, json) -> read(new Results.Place(file, index), json)
                                .filter(entry -> !traffic.skips(entry, validator))
                                .ifPresent(entry -> exchanges.accept(entry.request(), entry.response()))));
            }
        }
        return suggester;
    }

    private Optional<HarEntry> read(Results.Place place, JsonNode json) {
        try {
            return Optional.of(HarEntry.of(json));
        } catch (IllegalArgumentException e) {
            unreadable.add(place + " cannot be read: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    private void deliver(Suggestion suggestion) throws IOException {
        if (write) {
            suggestion.write();
        } else {
            command.commandLine()
                    .getOut()
                    .append(format == EditFormat.DIFF ? suggestion.toDiff() : suggestion.toOverlay())
                    .flush();
        }
    }
}
