package io.openapivalidation.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.tally.Blocker;
import io.openapivalidation.internal.tally.OperationTally;
import io.openapivalidation.internal.tally.RouteTally;
import io.openapivalidation.internal.tally.Tally;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A contract report as one page: the summary, the causes with their cures, what to enforce, and the rest. */
public final class ContractPage {

    private enum Standing {
        BLOCKED("bad", "would break if enforced"),
        READY("good", "ready to enforce"),
        WAITING("wait", "need more traffic"),
        UNCALLED("none", "never called");

        final String style;
        final String label;

        Standing(String style, String label) {
            this.style = style;
            this.label = label;
        }
    }

    private final Tally tally;
    private final int minExchanges;
    private final Html html = new Html();
    private final Map<Standing, List<OperationTally>> byStanding;

    private ContractPage(Tally tally, int minExchanges) {
        this.tally = tally;
        this.minExchanges = minExchanges;
        this.byStanding = tally.operations().stream()
                .sorted(Comparator.comparingLong((OperationTally operation) -> -operation.drifted())
                        .thenComparingLong(operation -> -operation.seen()))
                .collect(Collectors.groupingBy(this::standingOf));
    }

    public static String render(Tally live, int minExchanges, Advice advice) {
        // Counts that change would upset the sorting.
        return new ContractPage(Tally.merge(List.of(live)), minExchanges).render(advice);
    }

    private String render(Advice advice) {
        html.add("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>Contract report: ??</title><style>""", tally.title()).add(styles());
        html.add("</style></head><body><h1>Contract report <small>??</small></h1>\n", tally.title());
        summary();
        CauseSections causes = new CauseSections(tally, advice, html);
        causes.patch();
        causes.list(CauseKind.DRIFT);
        enforcement();
        undocumented();
        causes.list(CauseKind.UNDECLARED);
        causes.list(CauseKind.BAD_CLIENTS);
        unmatched("Operations with no controller", tally.setup().operationsWithoutController());
        unmatched("Controllers with no operation", tally.setup().controllersWithoutOperation());
        html.add(
                "<h2>All operations</h2>\n<table><tr><th>Operation<th class=\"n\">Seen<th class=\"n\">Checked<th class=\"n\">Drifted<th><th>Not ready because<th>Responses seen<th>Not checked\n");
        Arrays.stream(Standing.values())
                .forEach(standing -> with(standing).forEach(operation -> row(operation, standing)));
        return html.add("</table>\n</body></html>\n").toString();
    }

    private void summary() {
        html.add(
                "<p class=\"dim\">This page compares your traffic with your OpenAPI document. An exchange is one request and its response."
                        + " It has drifted if the response does not match the document, or if the application accepted a request that does not match it.</p>\n");
        html.add("<div class=\"cards\">");
        card(
                "operation",
                Arrays.stream(Standing.values())
                        .map(standing ->
                                new Share(standing.style, with(standing).size(), standing.label))
                        .toList());
        card("exchange", exchanges(tally.operations()));
        List<Long> responses = tally.operations().stream()
                .flatMap(operation -> operation.responses().values().stream())
                .toList();
        long missed = responses.stream().filter(count -> count == 0).count();
        card(
                "declared response",
                List.of(new Share("good", responses.size() - missed, "seen"), new Share("none", missed, "never seen")));
        html.add("</div>\n");
    }

    private record Share(String style, long count, String label) {}

    private static List<Share> exchanges(Collection<OperationTally> operations) {
        long seen = operations.stream().mapToLong(OperationTally::seen).sum();
        long checked = operations.stream().mapToLong(OperationTally::checked).sum();
        long invalid = operations.stream().mapToLong(OperationTally::invalid).sum();
        long drifted = operations.stream().mapToLong(OperationTally::drifted).sum();
        return List.of(
                new Share("bad", drifted, "drifted"),
                new Share("wait", invalid - drifted, "from bad clients"),
                new Share("good", checked - invalid, "valid"),
                new Share("none", seen - checked, "not checked"));
    }

    private void card(String noun, List<Share> shares) {
        html.add(
                "<div class=\"card\"><h2>??</h2>",
                Figures.counted(shares.stream().mapToLong(Share::count).sum(), noun));
        bar(shares);
        html.add("<ul>");
        shares.forEach(share -> html.add(
                "<li><i class=\"??\"></i><b>??</b> ??", share.style(), Figures.number(share.count()), share.label()));
        html.add("</ul></div>");
    }

    private void bar(List<Share> shares) {
        html.add("<div class=\"bar\">");
        shares.stream()
                .filter(share -> share.count() > 0)
                .forEach(share ->
                        html.add("<span class=\"??\" style=\"flex:??\"></span>", share.style(), share.count()));
        html.add("</div>");
    }

    private void enforcement() {
        html.add("<h2>Ready to enforce</h2>\n");
        // A webhook has no base path, and no filter to enforce it.
        List<OperationTally> ready = with(Standing.READY).stream()
                .filter(operation -> !operation.declared().basePaths().isEmpty())
                .toList();
        String evidence = "at least " + Figures.counted(Math.max(1, minExchanges), "request")
                + " and as many responses have been checked, and enforcing would have broken none of them";
        if (ready.isEmpty()) {
            html.add("<p>No operation is ready yet. An operation is ready when ??.</p>\n", evidence);
            return;
        }
        html.add(
                "<p>These operations are ready: ??. To enforce them, add these lines to <code>application.yml</code>:</p>\n<pre>openapi:\n  validation:\n    operations:\n",
                evidence);
        ready.forEach(operation -> html.add(
                "      ??: {mode: enforce}\n", propertyKey(operation.declared().id())));
        html.add("</pre>\n");
        if (ready.stream().anyMatch(operation -> operation.drifted() > 0)) {
            html.add(
                    "<p>Some of them send 4xx or 5xx responses that do not match the document. Clients still get those responses, unless you set <code>openapi.validation.response.validate-errors</code> to true.</p>\n");
        }
    }

    /** Spring drops most characters from a key that is not in brackets, and YAML reads some words as booleans. */
    private static String propertyKey(String id) {
        boolean plain = id.matches("[A-Za-z][A-Za-z0-9-]*") && !id.matches("(?i)y|n|yes|no|on|off|true|false|null");
        return plain ? id : TextNode.valueOf("[" + id + "]").toString();
    }

    private void undocumented() {
        List<RouteTally> routes = tally.routes();
        if (routes.isEmpty()) {
            return;
        }
        html.add(
                "<h2>Undocumented routes</h2>\n<table><tr><th class=\"n\">Calls<th>Route<th>Served by the application<th>First and last seen (UTC)\n");
        for (RouteTally route : routes) {
            html.add(
                    "<tr><td class=\"n\">??<td><code>??</code><td>??<td class=\"dim time\">?? to ??\n",
                    Figures.number(route.occurrences().count()),
                    route.key(),
                    route.key().served() ? "yes" : "no",
                    Figures.time(route.occurrences().first()),
                    Figures.time(route.occurrences().last()));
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

    private void row(OperationTally operation, Standing standing) {
        OperationTally.Declared declared = operation.declared();
        html.add(
                "<tr><td><i class=\"??\" title=\"??\"></i><b>??</b><br><code class=\"dim\">?? ??</code>",
                standing.style,
                standing.label,
                declared.id(),
                declared.method(),
                declared.path());
        html.add(
                "<td class=\"n\">??<td class=\"n\">??<td class=\"n\">??<td>",
                Figures.number(operation.seen()),
                Figures.number(operation.checked()),
                Figures.number(operation.drifted()));
        bar(exchanges(List.of(operation)));
        html.add("<td class=\"dim words\">");
        if (standing != Standing.UNCALLED) {
            tally.blockers(operation, minExchanges).forEach(blocker -> html.add("??<br>", reason(blocker)));
        }
        html.add("<td>");
        operation
                .responses()
                .forEach((key, count) -> html.add(
                        "<span class=\"??\" title=\"?? seen\">??</span> ",
                        count > 0 ? "status" : "status missed",
                        Figures.number(count),
                        key));
        html.add("<td class=\"dim words\">");
        operation.unchecked().forEach((reason, count) -> html.add("?? ??<br>", Figures.number(count), words(reason)));
        html.add("\n");
    }

    private static String reason(Blocker blocker) {
        return switch (blocker) {
            case ACCEPTED_BAD_REQUESTS -> "It accepts invalid requests.";
            case BAD_RESPONSES -> "It sends invalid responses.";
            case OVER_LIMIT -> "Some messages exceed a limit.";
            case TOO_FEW_EXCHANGES -> "Too few exchanges were checked.";
        };
    }

    private static String words(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the operations of one standing, the worst and then the busiest first. */
    private List<OperationTally> with(Standing standing) {
        return byStanding.getOrDefault(standing, List.of());
    }

    private Standing standingOf(OperationTally operation) {
        Set<Blocker> blockers = tally.blockers(operation, minExchanges);
        if (blockers.equals(Set.of(Blocker.TOO_FEW_EXCHANGES))) {
            return operation.seen() > 0 ? Standing.WAITING : Standing.UNCALLED;
        }
        return blockers.isEmpty() ? Standing.READY : Standing.BLOCKED;
    }

    private static String styles() {
        try (InputStream in = requireNonNull(ContractPage.class.getResourceAsStream("contract-report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
