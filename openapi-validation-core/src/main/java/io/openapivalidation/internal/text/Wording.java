package io.openapivalidation.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Phrases that many messages share. */
public final class Wording {
    private static final int MAX_LISTED = 20;
    private static final int MAX_SUGGESTED_LENGTH = 64;

    private Wording() {}

    /** Joins items as in "a, b or c", and counts those past the twentieth. */
    public static String list(Collection<String> items, String conjunction) {
        List<String> shown = new ArrayList<>(items.stream()
                .limit(MAX_LISTED)
                .map(item -> SafeText.of(item, 200))
                .toList());
        if (items.size() > MAX_LISTED) {
            shown.add((items.size() - MAX_LISTED) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " " + conjunction + " " + shown.get(last);
    }

    public static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    /** Ends a sentence about an unknown name with the likeliest right one, or else with all of them. */
    public static String advice(String unknown, Collection<String> known) {
        String nearest = nearest(unknown, known);
        if (nearest != null) {
            return "; did you mean " + SafeText.name(nearest) + "?";
        }
        return known.isEmpty() ? "; remove it." : "; remove it, or use " + list(known, "or") + ".";
    }

    public static @Nullable String nearest(String unknown, Collection<String> known) {
        if (unknown.length() > MAX_SUGGESTED_LENGTH) {
            return null;
        }
        String nearest = null;
        int best = Math.min(2, unknown.length() / 3) + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - unknown.length()) < best && !candidate.equals(unknown)) {
                int distance = distance(unknown.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
