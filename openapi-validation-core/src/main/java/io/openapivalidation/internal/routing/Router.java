package io.openapivalidation.internal.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Finds what a method and a path lead to. The cost depends on the path's length, not on the number of routes. Only
 * where the tree has nothing are the routes tried whose variables span segments, so these never shadow another. Fill it
 * from one thread; after that it is thread-safe.
 */
public final class Router<T> {

    /** A target, and its path variables' values, still encoded. */
    public record Match<T>(T target, Map<String, String> pathValues) {}

    private static final SegmentShape EMPTY = SegmentShape.of(List.of(""), SegmentCount.ONE);

    private final Branch<T> root = new Branch<>(EMPTY);
    // Routes share their equal parts, so that those stay in the processor's cache.
    private final Map<SegmentShape, SegmentShape> sharedShapes = new HashMap<>();
    private final Map<Variables, Variables> sharedVariables = new HashMap<>();
    private final SpanningRoutes<T> spanning = new SpanningRoutes<>();
    private final Map<String, List<String>> methodMap;
    private final boolean ignoreTrailingSlash;
    private boolean hasPatterns;

    public Router(Map<String, List<String>> methodMap, boolean ignoreTrailingSlash) {
        this.methodMap = methodMap;
        this.ignoreTrailingSlash = ignoreTrailingSlash;
    }

    public void add(String basePath, PathTemplate template, String method, T target, ValueTest test) {
        List<SegmentShape> base = new PathTemplate(basePath).shapes();
        Branch<T> branch = root;
        for (SegmentShape shape : base) {
            branch = branch.child(sharedShapes.computeIfAbsent(shape, Function.identity()));
        }
        branch.endsBasePath = true;
        Variables variables = sharedVariables.computeIfAbsent(template.variables(), Function.identity());
        Branch.Leaf<T> leaf = new Branch.Leaf<>(method.intern(), target, variables, base.size(), test);
        hasPatterns |= !variables.patterns().isEmpty();
        if (template.spansSegments()) {
            spanning.add(base, template.shapes(), leaf);
            // As in Spring, a catch-all comes last even where it takes one segment.
            if (template.shapes().stream().anyMatch(shape -> shape.span() == SegmentCount.ANY)) {
                return;
            }
        }
        if (template.shapes().isEmpty() && !base.isEmpty()) {
            // The path "/" is the base path, with its slash or without.
            branch.child(EMPTY).add(leaf);
        }
        for (SegmentShape shape : template.shapes()) {
            branch = branch.child(sharedShapes.computeIfAbsent(shape, Function.identity()));
        }
        branch.add(leaf);
    }

    /** Returns the targets on the best path that has the method. Templates of one shape can give several. */
    public List<Match<T>> find(String method, String path) {
        List<Match<T>> matches = find(method, path, true);
        // A value that fails its regular expression is best told so, if no other route takes it.
        return matches.isEmpty() && hasPatterns ? find(method, path, false) : matches;
    }

    private List<Match<T>> find(String method, String path, boolean heedPatterns) {
        Segments segments = Segments.of(path);
        List<Match<T>> matches = inTree(method, segments, heedPatterns);
        if (matches.isEmpty() && ignoreTrailingSlash) {
            matches = inTree(method, Segments.of(withOtherEnding(path)), heedPatterns);
        }
        if (!matches.isEmpty() || spanning.isEmpty()) {
            return matches;
        }
        boolean trims = ignoreTrailingSlash && path.length() > 1 && path.endsWith("/");
        matches = bySpan(method, segments, heedPatterns);
        return matches.isEmpty() && trims ? bySpan(method, Segments.of(withOtherEnding(path)), heedPatterns) : matches;
    }

    private List<Match<T>> inTree(String method, Segments segments, boolean heedPatterns) {
        List<Branch<T>> ends = ends(segments);
        List<Match<T>> matches = new ArrayList<>(1);
        addMatches(method, ends, segments, heedPatterns, matches);
        if (matches.isEmpty()) {
            methodMap
                    .getOrDefault(method, List.of())
                    .forEach(other -> addMatches(other, ends, segments, heedPatterns, matches));
        }
        return matches;
    }

    private void addMatches(
            String method, List<Branch<T>> ends, Segments segments, boolean heedPatterns, List<Match<T>> matches) {
        int before = matches.size();
        for (int i = 0; i < ends.size() && matches.size() == before; i++) {
            for (Branch.Leaf<T> leaf : ends.get(i).leaves) {
                Map<String, String> values = leaf.method().equals(method)
                        ? leaf.variables().values(segments, leaf.offset(), leaf.test())
                        : null;
                if (values != null && (!heedPatterns || leaf.variables().meetPatterns(values))) {
                    matches.add(new Match<>(leaf.target(), values));
                }
            }
        }
    }

    /**
     * Servers resolve dot segments, and some drop empty ones. A path that would then lead elsewhere matches no span, or it
     * would be checked as one operation and served by another.
     */
    private List<Match<T>> bySpan(String method, Segments segments, boolean heedPatterns) {
        List<Match<T>> matches = segments.hasDots() ? List.of() : amongSpanning(method, segments, heedPatterns);
        Segments tidy = segments.withoutEmpty();
        if (matches.isEmpty() || tidy.size() == segments.size()) {
            return matches;
        }
        List<Match<T>> others = inTree(method, tidy, heedPatterns);
        others = others.isEmpty() ? amongSpanning(method, tidy, heedPatterns) : others;
        return others.isEmpty() || others.get(0).target().equals(matches.get(0).target()) ? matches : List.of();
    }

    private List<Match<T>> amongSpanning(String method, Segments segments, boolean heedPatterns) {
        List<Match<T>> matches = new ArrayList<>(1);
        spanning.addMatches(method, segments, heedPatterns, matches);
        if (matches.isEmpty()) {
            methodMap
                    .getOrDefault(method, List.of())
                    .forEach(other -> spanning.addMatches(other, segments, heedPatterns, matches));
        }
        return matches;
    }

    /** Returns a target for each method that {@link #find} would find on this path. */
    public Map<String, T> methods(String path) {
        Map<String, T> methods = new LinkedHashMap<>();
        for (String spelling : ignoreTrailingSlash ? List.of(path, withOtherEnding(path)) : List.of(path)) {
            for (Branch<T> end : ends(Segments.of(spelling))) {
                end.leaves.forEach(leaf -> methods.putIfAbsent(leaf.method(), leaf.target()));
            }
        }
        for (String method : spanning.methods()) {
            find(method, path).stream().findFirst().ifPresent(match -> methods.putIfAbsent(method, match.target()));
        }
        methodMap.forEach((method, others) -> others.stream()
                .map(methods::get)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(target -> methods.putIfAbsent(method, target)));
        return methods;
    }

    public boolean isUnderBasePath(String path) {
        Segments segments = Segments.of(path);
        List<Branch<T>> bases = new ArrayList<>();
        walk(root, segments, 0, (branch, depth) -> branch.endsBasePath, bases);
        return !bases.isEmpty();
    }

    public static String withOtherEnding(String path) {
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path + "/";
    }

    private List<Branch<T>> ends(Segments segments) {
        List<Branch<T>> ends = new ArrayList<>(2);
        walk(root, segments, 0, (branch, depth) -> depth == segments.size(), ends);
        return ends;
    }

    /** Visits literals before templates, from the left, so that the best match is found first. */
    private void walk(
            Branch<T> branch,
            Segments segments,
            int depth,
            BiPredicate<Branch<T>, Integer> wanted,
            List<Branch<T>> found) {
        if (wanted.test(branch, depth)) {
            found.add(branch);
        } else if (depth < segments.size()) {
            Branch<T> literal = branch.literals.isEmpty() ? null : branch.literals.get(segments.text(depth));
            if (literal != null) {
                walk(literal, segments, depth + 1, wanted, found);
            }
            for (Branch<T> template : branch.templates) {
                if (template.shape.matches(segments, depth)) {
                    walk(template, segments, depth + 1, wanted, found);
                }
            }
        }
    }
}
