package io.openapivalidation.cli;

import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Merges saved contract reports, such as those of a service's replicas.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  openapi-validation report a.json b.json --output fleet.html")
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Where to write the sum, as .html or .json. Default: JSON on standard output.")
    @Nullable
    Path output;

    @Mixin
    ReportFiles reportFiles;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE.json",
            description = "Reports from the Actuator endpoint, validate --report or a test run.")
    List<Path> inputs;

    @Override
    public Integer call() throws IOException {
        if (output != null) {
            ReportFiles.requireWritable(output, List.of());
        }
        List<ContractReport> reports = inputs.stream().map(ReportFiles::read).toList();
        if (reports.stream().map(ContractReport::title).distinct().count() > 1) {
            command.commandLine()
                    .getErr()
                    .println(
                            "warning: These reports are of documents with different titles. Operations of one id are summed.");
        }
        ContractReport sum = ContractReport.merge(reports);
        if (output == null) {
            command.commandLine().getOut().println(sum.toJson(reportFiles.minExchanges));
        } else {
            reportFiles.write(sum, output, () -> sum.toHtml(reportFiles.minExchanges));
        }
        return sum.hasDrift() ? Main.FINDINGS : Main.ALL_WELL;
    }
}
