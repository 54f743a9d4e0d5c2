package io.openapivalidation.internal.splice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the difference between a text and the lines that were made of it. */
final class UnifiedDiff {
    private static final int CONTEXT = 3;

    /** A line of the diff, and how many lines of each text come before it. */
    private record Row(char mark, String text, int oldBefore, int newBefore) {}

    private UnifiedDiff() {}

    static String of(String path, List<String> original, List<SplicedText.Line> lines) {
        List<Row> rows = rows(original, lines);
        String name = path + (path.contains(" ") ? "\t" : "");
        StringBuilder diff = new StringBuilder("--- a/" + name + "\n+++ b/" + name + "\n");
        int[] changed = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).mark() != ' ')
                .toArray();
        for (int first = 0, last = 0; last < changed.length; last++) {
            if (last + 1 == changed.length || changed[last + 1] - changed[last] > 2 * CONTEXT + 1) {
                hunk(
                        rows.subList(
                                Math.max(0, changed[first] - CONTEXT),
                                Math.min(rows.size(), changed[last] + CONTEXT + 1)),
                        diff);
                first = last + 1;
            }
        }
        return diff.toString();
    }

    private static List<Row> rows(List<String> original, List<SplicedText.Line> lines) {
        List<Row> rows = new ArrayList<>();
        int old = 0;
        int now = 0;
        while (old < original.size() || now < lines.size()) {
            int kept = now;
            while (kept < lines.size() && lines.get(kept).origin() < 0) {
                kept++;
            }
            int origin = kept < lines.size() ? lines.get(kept).origin() : original.size();
            for (; old < origin; old++) {
                rows.add(new Row('-', original.get(old), old, now));
            }
            for (; now < kept; now++) {
                rows.add(new Row('+', lines.get(now).text(), old, now));
            }
            if (kept < lines.size()) {
                rows.add(new Row(' ', original.get(old), old++, now++));
            }
        }
        return rows;
    }

    private static void hunk(List<Row> rows, StringBuilder diff) {
        diff.append("@@ -" + (rows.get(0).oldBefore() + 1) + ","
                + rows.stream().filter(row -> row.mark() != '+').count());
        diff.append(" +" + (rows.get(0).newBefore() + 1) + ","
                + rows.stream().filter(row -> row.mark() != '-').count() + " @@\n");
        for (Row row : rows) {
            diff.append(row.mark())
                    .append(row.text())
                    .append(row.text().endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
        }
    }
}
