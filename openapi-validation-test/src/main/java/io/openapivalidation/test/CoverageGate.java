package io.openapivalidation.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.Suggestion;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Lives as long as a test run, and at its end writes the report, with a patch for any drift, and checks it against the highest minimum that was asked for. */
@SuppressWarnings("deprecation") // JUnit before 5.13 closes only a CloseableResource.
final class CoverageGate implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private final OpenApiContract contract;
    private final Set<Path> files = new LinkedHashSet<>();
    private double operations;
    private double responses;

    CoverageGate(OpenApiContract contract) {
        this.contract = contract;
    }

    synchronized void demand(@Nullable Path file, double operationShare, double responseShare) {
        files.add(file != null ? file : defaultFile());
        operations = Math.max(operations, operationShare);
        responses = Math.max(responses, responseShare);
    }

    private Path defaultFile() {
        String name = contract.report()
                .title()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return Path.of(
                Files.exists(Path.of("pom.xml")) ? "target" : "build",
                "openapi-validation",
                name.isEmpty() ? "contract" : name);
    }

    @Override
    public synchronized void close() throws IOException {
        ContractReport report = contract.report();
        Suggestion suggestion = contract.validator()
                .suggester()
                .report(report)
                .undeclaredProperties(true)
                .suggest();
        for (Path file : files) {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(Path.of(file + ".json"), report.toJson());
            Path patch = Path.of(file + ".patch");
            Files.writeString(
                    Path.of(file + ".html"),
                    suggestion.toHtml(
                            ContractReport.DEFAULT_MIN_EXCHANGES,
                            URLEncoder.encode(patch.getFileName().toString(), UTF_8)
                                    .replace("+", "%20")));
            writePatch(suggestion, patch);
        }
        ContractReport.Coverage coverage = report.coverage();
        String shortfall = shortfall("operations", coverage.operationShare(), operations, coverage.missedOperations())
                + shortfall("responses", coverage.responseShare(), responses, coverage.missedResponses());
        if (!shortfall.isEmpty()) {
            throw new AssertionError(shortfall + "The report is "
                    + files.iterator().next() + ".html. To run only some tests, pass -Dopenapi.coverage.check=false.");
        }
    }

    private static void writePatch(Suggestion suggestion, Path patch) throws IOException {
        Files.deleteIfExists(patch);
        try {
            if (!suggestion.edits().isEmpty()) {
                Files.writeString(patch, suggestion.toDiff());
            }
        } catch (IllegalStateException noPatch) {
            // The page says why, and the tests must not fail for it.
        }
    }

    private static String shortfall(String things, double share, double minimum, List<String> missed) {
        if (share >= minimum) {
            return "";
        }
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "The tests cover %.1f%% of the document's %s, and must cover %.1f%%. Not covered:\n",
                share * 100,
                things,
                minimum * 100));
        missed.forEach(name -> text.append("- ").append(SafeText.of(name, 200)).append('\n'));
        return text.toString();
    }
}
