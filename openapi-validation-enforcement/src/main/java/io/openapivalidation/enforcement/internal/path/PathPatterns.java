package io.openapivalidation.enforcement.internal.path;

import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Patterns in which {@code *} or {@code {name}} is a segment or a part of one, and {@code **} any number of segments.
 * Clients choose the paths, so they are matched without a regular expression, which could backtrack for long.
 */
public final class PathPatterns {

    private final List<List<String>> patterns;
    private final boolean generous;

    private PathPatterns(List<String> patterns, boolean generous) {
        this.generous = generous;
        this.patterns = patterns.stream()
                .map(pattern -> segments(pattern.replaceAll("\\{[^}]*}", "*")))
                .toList();
    }

    /** Compiles patterns that exempt a path, and so match it only as written. */
    public static PathPatterns exact(List<String> patterns) {
        return new PathPatterns(patterns, false);
    }

    /** Compiles patterns that bring a path in, and so match it in any letter case and with a trailing slash. */
    public static PathPatterns generous(List<String> patterns) {
        return new PathPatterns(patterns, true);
    }

    /** Returns the patterns, or throws {@link IllegalArgumentException} for one that is wrong. */
    public static List<String> checked(String... patterns) {
        for (String pattern : patterns) {
            if (!pattern.startsWith("/")) {
                throw new IllegalArgumentException(
                        "The path pattern " + SafeText.name(pattern) + " must start with a slash, as in /internal/**.");
            }
        }
        return List.of(patterns);
    }

    public boolean isEmpty() {
        return patterns.isEmpty();
    }

    public boolean matches(RequestPath path) {
        return !isEmpty()
                && path.deployedSpellings().stream().map(this::segments).anyMatch(this::matchesAny);
    }

    private List<String> segments(String path) {
        List<String> segments = RequestPath.segments(path);
        return generous
                ? segments.stream()
                        .filter(text -> !text.isEmpty())
                        .map(text -> text.toLowerCase(Locale.ROOT))
                        .toList()
                : segments;
    }

    private boolean matchesAny(List<String> path) {
        return patterns.stream()
                .anyMatch(pattern -> fits(
                        pattern.size(),
                        path.size(),
                        p -> pattern.get(p).equals("**"),
                        (p, t) -> fitsSegment(pattern.get(p), path.get(t))));
    }

    private static boolean fitsSegment(String pattern, String text) {
        if (text.isEmpty()) {
            return pattern.isEmpty();
        }
        return fits(
                pattern.length(),
                text.length(),
                p -> pattern.charAt(p) == '*',
                (p, t) -> pattern.charAt(p) == text.charAt(t));
    }

    /** Matches two sequences by index. On a mismatch only the last wildcard needs to take one element more. */
    private static boolean fits(
            int patternSize,
            int textSize,
            java.util.function.IntPredicate isWildcard,
            BiPredicate<Integer, Integer> same) {
        int p = 0;
        int t = 0;
        int afterWildcard = -1;
        int wildcardEnd = 0;
        while (t < textSize) {
            if (p < patternSize && isWildcard.test(p)) {
                afterWildcard = ++p;
                wildcardEnd = t;
            } else if (p < patternSize && same.test(p, t)) {
                p++;
                t++;
            } else if (afterWildcard >= 0) {
                p = afterWildcard;
                t = ++wildcardEnd;
            } else {
                return false;
            }
        }
        return IntStream.range(p, patternSize).allMatch(isWildcard);
    }
}
