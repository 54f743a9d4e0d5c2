package io.openapivalidation.spring;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A path's segments with the names of its variables left out, so that {@code /pets/{id:\d+}} equals {@code /pets/{petId}}. */
record Shape(List<String> segments) {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\*?([^{}:]*)(?:[^{}]|\\{[^{}]*})*}");
    private static final String ANY = "{}";

    static Shape of(String template) {
        String path = VARIABLE.matcher(template).replaceAll(ANY).replaceFirst("^/", "");
        return new Shape(
                path.isEmpty()
                        ? List.of()
                        : Arrays.stream(path.split("/", -1))
                                .map(segment -> segment.equals("*") ? ANY : segment)
                                .toList());
    }

    static List<String> variableNames(String template) {
        return VARIABLE.matcher(template).results().map(match -> match.group(1)).toList();
    }

    int size() {
        return segments.size();
    }

    Shape head(int count) {
        return new Shape(segments.subList(0, count));
    }

    Shape tail(int from) {
        return new Shape(segments.subList(from, size()));
    }

    /** Returns whether some path fits both: a variable on either side stands for any segment. */
    boolean overlaps(Shape other) {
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
