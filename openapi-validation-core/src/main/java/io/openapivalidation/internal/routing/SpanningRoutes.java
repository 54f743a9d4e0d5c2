package io.openapivalidation.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes with a variable that may span segments. They are tried one by one, the most specific first. */
final class SpanningRoutes<T> {

    /** The shapes are those of the base path and the template together. */
    private record Entry<T>(
            List<SegmentShape> shapes, Branch.Leaf<T> leaf, int literalLength, long catchAlls, long spans) {}

    private final Comparator<Entry<T>> bySpecificity = Comparator.comparingInt(
                    (Entry<T> entry) -> -entry.literalLength())
            .thenComparingLong(Entry::catchAlls)
            .thenComparingLong(entry -> entry.spans() - entry.shapes().size());

    private final Map<Entry<T>, List<Entry<T>>> ranks = new TreeMap<>(bySpecificity);

    void add(List<SegmentShape> base, List<SegmentShape> template, Branch.Leaf<T> leaf) {
        List<SegmentShape> shapes =
                Stream.concat(base.stream(), template.stream()).toList();
        Entry<T> entry = new Entry<>(
                shapes,
                leaf,
                shapes.stream().mapToInt(SegmentShape::literalLength).sum(),
                shapes.stream()
                        .filter(shape -> shape.span() == SegmentCount.ANY)
                        .count(),
                shapes.stream()
                        .filter(shape -> shape.span() != SegmentCount.ONE)
                        .count());
        ranks.computeIfAbsent(entry, key -> new ArrayList<>()).add(entry);
    }

    boolean isEmpty() {
        return ranks.isEmpty();
    }

    /** Adds the most specific routes that have the method and match the path. */
    void addMatches(String method, Segments path, boolean heedPatterns, List<Router.Match<T>> matches) {
        int before = matches.size();
        for (List<Entry<T>> rank : ranks.values()) {
            for (Entry<T> entry : rank) {
                Map<String, String> values = entry.leaf().method().equals(method) ? match(entry, path) : null;
                if (values != null && (!heedPatterns || entry.leaf().variables().meetPatterns(values))) {
                    matches.add(new Router.Match<>(entry.leaf().target(), values));
                }
            }
            if (matches.size() > before) {
                return;
            }
        }
    }

    /** Returns the methods of all these routes. */
    List<String> methods() {
        return ranks.values().stream()
                .flatMap(List::stream)
                .map(entry -> entry.leaf().method())
                .distinct()
                .toList();
    }

    private @Nullable Map<String, String> match(Entry<T> entry, Segments path) {
        if (!endsMatch(entry.shapes(), path)) {
            return null;
        }
        SpanMatch match = new SpanMatch(entry.shapes(), path);
        Branch.Leaf<T> leaf = entry.leaf();
        return match.startsAt(0) ? leaf.variables().values(match.joinedFrom(0), leaf.offset(), leaf.test()) : null;
    }

    /** The segments before the first span and after the last have fixed places, and rule out nearly every route. */
    private static boolean endsMatch(List<SegmentShape> shapes, Segments path) {
        for (int i = 0; shapes.get(i).span() == SegmentCount.ONE; i++) {
            if (i >= path.size() || !shapes.get(i).matches(path, i)) {
                return false;
            }
        }
        for (int i = 1; shapes.get(shapes.size() - i).span() == SegmentCount.ONE; i++) {
            if (i > path.size() || !shapes.get(shapes.size() - i).matches(path, path.size() - i)) {
                return false;
            }
        }
        return true;
    }
}
