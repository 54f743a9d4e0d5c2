package io.openapivalidation.internal.page;

import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.Origin;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.tally.ViolationGroup;
import java.util.List;

/** The part of the page that lists the causes, each with its cures, and offers the patch. */
final class CauseSections {
    private static final int OPEN = 3;
    private static final int LISTED = 25;
    private static final int MAX_ROWS = 6;
    private static final int MAX_PATCH_LINES = 2000;

    private final Tally tally;
    private final Advice advice;
    private final Html html;
    private final List<Cause> causes;

    CauseSections(Tally tally, Advice advice, Html html) {
        this.tally = tally;
        this.advice = advice;
        this.html = html;
        this.causes = Cause.allIn(tally);
    }

    void list(CauseKind kind) {
        List<Cause> listed = kind.among(causes);
        if (listed.isEmpty()) {
            html.add(
                    kind == CauseKind.DRIFT
                            ? "<h2>Drift</h2>\n<p>No drift was found: every checked response, and every request that the application accepted, matches the document.</p>\n"
                            : "");
            return;
        }
        html.add(
                "<h2>??: ?? <small>??</small></h2>\n",
                kind.title,
                Figures.counted(listed.size(), "cause"),
                kind.meaning);
        for (int i = 0; i < listed.size(); i++) {
            if (i == LISTED) {
                html.add(
                        "<details class=\"more\"><summary>??</summary>\n",
                        Figures.counted(listed.size() - LISTED, "less frequent cause"));
            }
            cause(listed.get(i), kind == CauseKind.DRIFT && i < OPEN);
        }
        html.add(listed.size() > LISTED ? "</details>\n" : "");
    }

    private void cause(Cause cause, boolean open) {
        html.add(open ? "<details class=\"cause\" open>" : "<details class=\"cause\">");
        html.add(
                "<summary><b class=\"n\">??</b><span class=\"what\">??</span><span class=\"dim\">?? of ??<br><code>??</code></span></summary>",
                Figures.number(cause.exchanges()),
                cause.message(),
                CauseWords.side(cause),
                CauseWords.operations(cause),
                CauseWords.places(cause, tally));
        if (cause.key().origin().isDrift()) {
            cures(cause.key());
        }
        html.add(
                "<table><tr><th class=\"n\">Exchanges<th>Operation<th>Place in the message<th>Rule in the document<th>First and last seen (UTC)\n");
        for (Cause.Instance instance :
                cause.instances().stream().limit(MAX_ROWS).toList()) {
            ViolationGroup group = instance.group();
            html.add(
                    "<tr><td class=\"n\">??<td>??<td><code>??</code><td><code title=\"??\">??</code><td class=\"dim time\">?? to ??\n",
                    Figures.number(group.occurrences().count()),
                    instance.operation().declared().id(),
                    group.key().location(),
                    group.key().specRef(),
                    CauseWords.place(cause.key().placeOf(group), tally),
                    Figures.time(group.occurrences().first()),
                    Figures.time(group.occurrences().last()));
        }
        if (cause.instances().size() > MAX_ROWS) {
            html.add(
                    "<tr><td><td colspan=\"4\" class=\"dim\">and ?? more, which are listed in the JSON report\n",
                    Figures.number(cause.instances().size() - MAX_ROWS));
        }
        html.add("</table></details>\n");
    }

    private void cures(Cause.Key cause) {
        html.add("<dl><dt>??<dd>", advice.generated() ? "Change the annotations" : "Change the document");
        List<String> edits = documentCures(cause);
        edits.stream().limit(2).forEach(edit -> html.add("<p>??</p>", edit));
        if (edits.size() > 2) {
            html.add("<p class=\"dim\">and ?? more</p>", Figures.number(edits.size() - 2));
        }
        Cures.inCode(cause).ifPresent(cure -> html.add("<dt>Change the code<dd>??", cure));
        html.add("</dl>");
    }

    private List<String> documentCures(Cause.Key cause) {
        if (cause.origin() == Origin.SERVER_ERROR_RESPONSE) {
            return List.of("No edit is suggested for a 5xx response: fix the error in the application.");
        }
        if (cause.keyword().equals("writeOnly") || cause.keyword().equals("security")) {
            return List.of(
                    "No edit is suggested, because removing a security requirement or writeOnly could expose data. Fix the application instead.");
        }
        return advice.generated()
                ? List.of(Cures.byAnnotation(cause))
                : advice.edits().getOrDefault(cause, List.of(Cures.inDocument(cause)));
    }

    void patch() {
        if (!advice.patchProblem().isEmpty()) {
            html.add("<p>There is no patch: ??</p>\n", advice.patchProblem());
        }
        if (advice.patch().isEmpty()) {
            return;
        }
        List<String> lines = advice.patch().lines().toList();
        html.add(
                "<details class=\"patch\"><summary><b>Suggested edits to the document</b> <span class=\"dim\">?? added, ?? removed</span>",
                Figures.counted(count(lines, "+", "+++ "), "line"),
                Figures.number(count(lines, "-", "--- ")));
        if (!advice.patchLink().isEmpty()) {
            html.add("<a href=\"??\" download=\"openapi.patch\">Download the patch</a>", advice.patchLink());
        }
        html.add("</summary><pre>");
        lines.stream()
                .limit(MAX_PATCH_LINES)
                .forEach(line -> html.add("<span class=\"??\">??</span>\n", style(line), line.replace("\t", "    ")));
        html.add(lines.size() > MAX_PATCH_LINES ? "... The rest of the patch is not shown here.\n" : "")
                .add("</pre></details>\n");
    }

    private static long count(List<String> lines, String mark, String header) {
        return lines.stream()
                .filter(line -> line.startsWith(mark) && !line.startsWith(header))
                .count();
    }

    private static String style(String line) {
        if (line.startsWith("+") || line.startsWith("-")) {
            return line.startsWith("+") ? "added" : "removed";
        }
        return "dim";
    }
}
