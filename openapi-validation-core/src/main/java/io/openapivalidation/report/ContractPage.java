package io.openapivalidation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** A {@link ContractReport} as one page: the summary, the worst operations, what to enforce, and the rest. */
final class ContractPage {

    private enum Standing {
        DRIFTED("bad", "disagree with the document"),
        READY("good", "ready to enforce"),
        WAITING("wait", "need more evidence"),
        UNCALLED("none", "never called");

        final String style;
        final String label;

        Standing(String style, String label) {
            this.style = style;
            this.label = label;
        }
    }

    private final ContractReport report;
    private final int minExchanges;
    private final Html html = new Html();

    ContractPage(ContractReport live, int minExchanges) {
        this.report = ContractReport.merge(List.of(live)); // Counts that change would upset the sorting.
        this.minExchanges = minExchanges;
    }

    String render() {
        html.add("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>Contract report: ??</title><style>""", report.title).add(styles());
        html.add("</style></head><body><h1>Contract report <small>??</small></h1>\n", report.title);
        summary();
        drift();
        enforcement();
        undocumented();
        unmatched("Operations with no controller", report.operationsWithoutController);
        unmatched("Controllers with no operation", report.controllersWithoutOperation);
        allOperations();
        return html.add("</body></html>\n").toString();
    }

    private void summary() {
        html.add(
                "<div class=\"cards\"><div class=\"card\"><h2>??</h2>", counted(report.operations.size(), "operation"));
        Map<Standing, Long> operations = new EnumMap<>(Standing.class);
        Arrays.stream(Standing.values())
                .forEach(standing ->
                        operations.put(standing, (long) with(standing).size()));
        html.add("<div class=\"bar\">");
        operations.forEach((standing, count) -> segment(standing.style, count));
        html.add("</div><ul>");
        operations.forEach((standing, count) -> legend(standing.style, count, standing.label));

        long seen = sum(operation -> operation.seen.sum());
        long checked = sum(operation -> operation.checked.sum());
        long invalid = sum(operation -> operation.invalid.sum());
        html.add("</ul></div><div class=\"card\"><h2>??</h2>", counted(seen, "exchange"));
        bar(seen, checked, invalid);
        html.add("<ul>");
        legend("bad", invalid, "invalid");
        legend("good", checked - invalid, "valid");
        legend("none", seen - checked, "not checked");

        ContractReport.Coverage coverage = report.coverage();
        int missed = coverage.missedResponses().size();
        html.add("</ul></div><div class=\"card\"><h2>??</h2>", counted(coverage.responses(), "declared response"));
        bar(coverage.responses(), coverage.responses() - missed, 0);
        html.add("<ul>");
        legend("good", coverage.responses() - missed, "seen");
        legend("none", missed, "never seen");
        html.add("</ul></div></div>\n");
    }

    private void drift() {
        html.add("<h2>What disagrees</h2>\n");
        if (with(Standing.DRIFTED).isEmpty()) {
            html.add("<p>No checked exchange disagreed with the document.</p>\n");
        }
        int shown = 0;
        for (OperationTally operation : with(Standing.DRIFTED)) {
            html.add(shown++ < 5 ? "<details open>" : "<details>");
            html.add(
                    "<summary><b>??</b> <code>?? ??</code> <span>?? of ?? invalid</span></summary>",
                    operation.declared.id(),
                    operation.declared.method(),
                    operation.declared.path(),
                    number(operation.invalid.sum()),
                    number(operation.checked.sum()));
            html.add(
                    "<table class=\"faults\"><tr><th class=\"n\">Exchanges<th>Where<th>What<th>First and last (UTC)\n");
            for (ViolationGroups.Group group : operation.violations.sorted()) {
                html.add(
                        "<tr><td class=\"n\">??<td><code>??</code><td>??<br><code class=\"dim\">??</code>",
                        number(group.occurrences().count()),
                        group.location(),
                        group.message(),
                        group.rule().specRef());
                times(group.occurrences());
            }
            html.add("</table></details>\n");
        }
    }

    private void enforcement() {
        html.add("<h2>Ready to enforce</h2>\n");
        // A webhook has no base path, and no filter to enforce it.
        List<OperationTally> ready = with(Standing.READY).stream()
                .filter(operation -> !operation.declared.basePaths().isEmpty())
                .toList();
        String evidence = counted(Math.max(1, minExchanges), "exchange")
                + " checked in both directions, with no violation and none past a limit";
        if (ready.isEmpty()) {
            html.add("<p>No operation has had ?? yet.</p>\n", evidence);
            return;
        }
        html.add(
                "<p>These have had at least ??. Add to <code>application.yml</code>:</p>\n<pre>openapi:\n  validation:\n    operations:\n",
                evidence);
        ready.forEach(operation -> html.add("      ??: {mode: enforce}\n", propertyKey(operation.declared.id())));
        html.add("</pre>\n");
    }

    /** Spring drops most characters from a key that is not in brackets, and YAML reads some words as booleans. */
    private static String propertyKey(String id) {
        boolean plain = id.matches("[A-Za-z][A-Za-z0-9-]*") && !id.matches("(?i)y|n|yes|no|on|off|true|false|null");
        return plain ? id : TextNode.valueOf("[" + id + "]").toString();
    }

    private void undocumented() {
        if (report.undocumented.routes.isEmpty()) {
            return;
        }
        html.add(
                "<h2>Undocumented routes</h2>\n<table><tr><th class=\"n\">Calls<th>Route<th>Application<th>First and last (UTC)\n");
        for (Map.Entry<UndocumentedRoutes.Route, Occurrences> entry : report.undocumented.sorted()) {
            UndocumentedRoutes.Route route = entry.getKey();
            html.add(
                    "<tr><td class=\"n\">??<td><code>?? ??</code><td>??",
                    number(entry.getValue().count()),
                    route.method(),
                    route.path(),
                    route.served() ? "serves it" : "did not serve it");
            times(entry.getValue());
        }
        html.add("</table>\n");
    }

    private void unmatched(String heading, Set<String> names) {
        if (!names.isEmpty()) {
            html.add("<h2>??</h2>\n<ul class=\"names\">", heading);
            names.forEach(name -> html.add("<li><code>??</code>", name));
            html.add("</ul>\n");
        }
    }

    private void allOperations() {
        html.add(
                "<h2>All operations</h2>\n<table><tr><th>Operation<th class=\"n\">Seen<th class=\"n\">Checked<th class=\"n\">Invalid<th><th>Responses seen<th>Unchecked\n");
        for (Standing standing : Standing.values()) {
            for (OperationTally operation : with(standing)) {
                html.add(
                        "<tr><td><i class=\"??\" title=\"??\"></i><b>??</b><br><code class=\"dim\">?? ??</code>",
                        standing.style,
                        standing.label,
                        operation.declared.id(),
                        operation.declared.method(),
                        operation.declared.path());
                html.add(
                        "<td class=\"n\">??<td class=\"n\">??<td class=\"n\">??<td>",
                        number(operation.seen.sum()),
                        number(operation.checked.sum()),
                        number(operation.invalid.sum()));
                bar(operation.seen.sum(), operation.checked.sum(), operation.invalid.sum());
                html.add("<td>");
                operation.responses.forEach((key, count) -> html.add(
                        "<span class=\"??\" title=\"?? seen\">??</span> ",
                        count.sum() > 0 ? "status" : "status missed",
                        number(count.sum()),
                        key));
                html.add("<td class=\"dim\">");
                new TreeMap<>(operation.unchecked)
                        .forEach((reason, count) -> html.add(
                                "?? ??<br>",
                                number(count.sum()),
                                reason.toLowerCase(Locale.ROOT).replace('_', ' ')));
                html.add("\n");
            }
        }
        html.add("</table>\n");
    }

    /** Returns the operations of one standing, the worst and then the busiest first. */
    private List<OperationTally> with(Standing standing) {
        return report.operations.stream()
                .filter(operation -> standingOf(operation) == standing)
                .sorted(Comparator.comparingLong((OperationTally operation) -> -operation.invalid.sum())
                        .thenComparingLong(operation -> -operation.seen.sum()))
                .toList();
    }

    private Standing standingOf(OperationTally operation) {
        if (operation.invalid.sum() > 0) {
            return Standing.DRIFTED;
        }
        if (operation.isReady(minExchanges)) {
            return Standing.READY;
        }
        return operation.seen.sum() > 0 ? Standing.WAITING : Standing.UNCALLED;
    }

    private long sum(ToLongFunction<OperationTally> count) {
        return report.operations.stream().mapToLong(count).sum();
    }

    private void bar(long all, long checked, long invalid) {
        html.add("<div class=\"bar\">");
        segment("bad", invalid);
        segment("good", checked - invalid);
        segment("none", all - checked);
        html.add("</div>");
    }

    private void segment(String style, long count) {
        if (count > 0) {
            html.add("<span class=\"??\" style=\"flex:??\"></span>", style, count);
        }
    }

    private void legend(String style, long count, String label) {
        html.add("<li><i class=\"??\"></i><b>??</b> ??", style, number(count), label);
    }

    private void times(Occurrences occurrences) {
        html.add("<td class=\"dim time\">??<br>??\n", time(occurrences.first()), time(occurrences.last()));
    }

    private static String time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace('T', ' ')
                .replace("Z", "");
    }

    private static String counted(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String styles() {
        try (InputStream in = requireNonNull(ContractPage.class.getResourceAsStream("contract-report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
