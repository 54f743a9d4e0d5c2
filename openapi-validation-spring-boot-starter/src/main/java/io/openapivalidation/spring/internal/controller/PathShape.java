package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A path's segments with the names of its variables left out, so that {@code /pets/{id:\d+}} equals {@code /pets/{petId}}. */
public record PathShape(List<String> segments) {
    private static final Pattern VARIABLE = Pattern.compile("\\{[*+]?([^{}:=+*]*)(?:[^{}]|\\{[^{}]*})*}");
    private static final Pattern QUERY_OR_FRAGMENT = Pattern.compile("(\\{[?&#]|[?#](?![^{]*})).*");
    private static final String ANY = "{}";

    public static PathShape of(String template) {
        String path = VARIABLE.matcher(template).replaceAll(ANY).replaceFirst("^/", "");
        return new PathShape(
                path.isEmpty()
                        ? List.of()
                        : Arrays.stream(path.split("/", -1))
                                .map(segment -> segment.equals("*") ? ANY : segment)
                                .toList());
    }

    /** Returns an operation's path without the query or the fragment that its key may have. */
    static String pathOf(Operation operation) {
        return QUERY_OR_FRAGMENT.matcher(operation.path()).replaceFirst("");
    }

    static List<String> variableNames(String template) {
        return VARIABLE.matcher(template).results().map(match -> match.group(1)).toList();
    }

    /** Returns the regular expressions of a mapping's variables, as in {@code {id:\d+}}. */
    static List<String> expressions(String pattern) {
        return VARIABLE.matcher(pattern)
                .results()
                .map(MatchResult::group)
                .filter(variable -> variable.contains(":"))
                .map(variable -> variable.substring(variable.indexOf(':') + 1, variable.length() - 1))
                .toList();
    }

    /** Returns this shape with a variable for each segment that looks like a version. */
    PathShape withAnyVersion() {
        return new PathShape(segments.stream()
                .map(segment -> ApiVersion.parse(segment).isPresent() ? ANY : segment)
                .toList());
    }

    int size() {
        return segments.size();
    }

    PathShape head(int count) {
        return new PathShape(segments.subList(0, count));
    }

    PathShape tail(int from) {
        return new PathShape(segments.subList(from, size()));
    }

    /** Returns whether some path fits both: a variable on either side stands for any segment. */
    boolean overlaps(PathShape other) {
        return size() == other.size()
                && IntStream.range(0, size()).allMatch(i -> {
                    String mine = segments.get(i);
                    String theirs = other.segments.get(i);
                    return mine.equals(theirs) || mine.contains(ANY) || theirs.contains(ANY);
                });
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }
}
