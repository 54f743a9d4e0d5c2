package io.openapivalidation.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Checks recorded traffic against a document.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  openapi-validation validate --spec openapi.yaml traffic.har")
@SuppressWarnings("NullAway.Init")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    TrafficOptions traffic;

    @Option(
            names = "--format",
            paramLabel = "text|jsonl",
            description = "text (the default) lists the invalid entries; jsonl prints a line for every entry.")
    Results.Format format = Results.Format.TEXT;

    @Option(
            names = "--all",
            description = "Lists every invalid entry and every cause, and not just the first " + Results.LISTED + ".")
    boolean all;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also writes the contract report, as .html or .json. May be repeated.")
    List<Path> reports = new ArrayList<>();

    @Mixin
    ReportFiles reportFiles;

    @Parameters(arity = "1..*", paramLabel = "FILE.har", description = "Traffic, as a browser or a proxy exports it.")
    List<Path> recordings;

    @Override
    public Integer call() throws IOException {
        List<Path> inputs =
                Stream.concat(Stream.of(traffic.spec), recordings.stream()).toList();
        inputs.forEach(TextFiles::requireReadable);
        for (Path report : reports) {
            ReportFiles.requireWritable(report, inputs);
        }
        OpenApiValidator validator = traffic.load();
        ContractReport report = validator.newContractReport();
        Results results = new Results(
                format,
                all ? Integer.MAX_VALUE : Results.LISTED,
                command.commandLine().getOut(),
                command.commandLine().getErr());
        for (Path file : recordings) {
            try {
                HarFile.read(
                        file, (index, json) -> check(new Results.Place(file, index), json, validator, report, results));
            } catch (WrongCallException e) {
                results.unreadable(String.valueOf(e.getMessage()));
            }
        }
        int status = results.summarize(report, validator.flaws().size());
        reports.forEach(file -> reportFiles.write(
                report,
                file,
                () -> validator
                        .suggester()
                        .report(report)
                        .undeclaredProperties(traffic.undeclared)
                        .suggest()
                        .toHtml(reportFiles.minExchanges, "")));
        return status;
    }

    private void check(
            Results.Place place, JsonNode json, OpenApiValidator validator, ContractReport report, Results results) {
        HarEntry entry;
        try {
            entry = HarEntry.of(json);
        } catch (IllegalArgumentException e) {
            results.unreadable(place, String.valueOf(e.getMessage()));
            return;
        }
        Request request = entry.request();
        Route route = validator.route(request);
        String id = route.operation().map(Operation::id).orElse(null);
        if (traffic.skips(entry, validator)) {
            results.skipped(place);
            return;
        }
        Response response = entry.response();
        ValidationReport sent = route.validateRequest(request);
        ValidationReport received = response == null ? null : route.validateResponse(response);
        report.record(new RecordedExchange(
                id,
                request.method(),
                request.path(),
                response == null ? 0 : response.status(),
                sent,
                received,
                Set.of(),
                entry.time()));
        results.checked(
                place, request, received == null || id == null ? sent : sent.and(received), route.isUnderBasePath());
    }
}
