package io.openapivalidation.internal.page;

import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.function.Consumer;

/** The causes in a report, as text for a terminal or a log. */
public final class CauseText {
    private static final String INDENT = " ".repeat(9);

    private final StringBuilder text = new StringBuilder();
    private final int maxPerList;

    private CauseText(int maxPerList) {
        this.maxPerList = maxPerList;
    }

    public static String of(Tally live, int maxPerList) {
        Tally tally = Tally.merge(List.of(live));
        List<Cause> causes = Cause.allIn(tally);
        CauseText text = new CauseText(maxPerList);
        for (CauseKind kind : CauseKind.values()) {
            text.list(kind.title + " (" + kind.meaning + ")", kind.among(causes), cause -> text.cause(cause, tally));
        }
        text.list(
                "Undocumented routes",
                tally.routes(),
                route -> text.counted(
                        route.occurrences().count(), route.key() + (route.key().served() ? "" : " (not served)")));
        return text.text.toString();
    }

    private <T> void list(String heading, List<T> entries, Consumer<T> writer) {
        if (entries.isEmpty()) {
            return;
        }
        line(heading + ":");
        entries.stream().limit(maxPerList).forEach(writer);
        if (entries.size() > maxPerList) {
            line(INDENT + "... and " + Figures.number(entries.size() - maxPerList) + " more.");
        }
    }

    private void cause(Cause cause, Tally tally) {
        counted(cause.exchanges(), cause.message());
        line(INDENT + CauseWords.side(cause) + " of " + CauseWords.operations(cause) + "; "
                + CauseWords.places(cause, tally));
        if (cause.key().origin().isDrift()) {
            Cures.inCode(cause.key()).ifPresent(cure -> line(INDENT + "In Spring: " + cure));
        }
    }

    private void counted(long count, String what) {
        line(String.format("%7s  %s", Figures.number(count), what));
    }

    private void line(String line) {
        text.append(SafeText.of(line, 500)).append('\n');
    }
}
