package io.openapivalidation.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/**
 * Finds what a method and a path lead to. The cost depends on the path's length, not on the number of routes. Fill it
 * from one thread; after that it is thread-safe.
 */
public final class Router<T> {

    /** A target, and its path variables' values, still encoded. */
    public record Match<T>(T target, Map<String, String> pathValues) {}

    private record Leaf<T>(T target, PathTemplate template, int offset) {}

    private record Edge<T>(SegmentShape shape, Branch<T> branch) {}

    private static final class Branch<T> {
        final Map<String, Branch<T>> literals = new HashMap<>();
        final List<Edge<T>> templates = new ArrayList<>();
        final Map<String, List<Leaf<T>>> byMethod = new LinkedHashMap<>();
        boolean endsBasePath;

        Branch<T> child(SegmentShape shape) {
            if (shape.isLiteral()) {
                return literals.computeIfAbsent(shape.literals().get(0), literal -> new Branch<>());
            }
            for (Edge<T> edge : templates) {
                if (edge.shape().equals(shape)) {
                    return edge.branch();
                }
            }
            Branch<T> branch = new Branch<>();
            templates.add(new Edge<>(shape, branch));
            templates.sort(Comparator.comparingInt(edge -> -edge.shape().literalLength()));
            return branch;
        }
    }

    private final Branch<T> root = new Branch<>();
    private final Map<String, List<String>> methodMap;
    private final boolean ignoreTrailingSlash;

    public Router(Map<String, List<String>> methodMap, boolean ignoreTrailingSlash) {
        this.methodMap = methodMap;
        this.ignoreTrailingSlash = ignoreTrailingSlash;
    }

    public void add(String basePath, PathTemplate template, String method, T target) {
        List<SegmentShape> base = new PathTemplate(basePath).shapes();
        Branch<T> branch = root;
        for (SegmentShape shape : base) {
            branch = branch.child(shape);
        }
        branch.endsBasePath = true;
        Leaf<T> leaf = new Leaf<>(target, template, base.size());
        if (template.shapes().isEmpty() && !base.isEmpty()) {
            // The path "/" is the base path, with its slash or without.
            addLeaf(branch.child(new SegmentShape(List.of(""))), method, leaf);
        }
        for (SegmentShape shape : template.shapes()) {
            branch = branch.child(shape);
        }
        addLeaf(branch, method, leaf);
    }

    private void addLeaf(Branch<T> branch, String method, Leaf<T> leaf) {
        branch.byMethod.computeIfAbsent(method, key -> new ArrayList<>()).add(leaf);
    }

    /** Returns the targets on the best path that has the method. Templates of one shape can give several. */
    public List<Match<T>> find(String method, String path) {
        List<Match<T>> matches = findExactly(method, path);
        return matches.isEmpty() && ignoreTrailingSlash ? findExactly(method, withOtherEnding(path)) : matches;
    }

    private List<Match<T>> findExactly(String method, String path) {
        Segments segments = Segments.of(path);
        List<Branch<T>> ends = ends(segments);
        List<Match<T>> matches = new ArrayList<>(1);
        addMatches(method, ends, segments, matches);
        if (matches.isEmpty()) {
            methodMap.getOrDefault(method, List.of()).forEach(other -> addMatches(other, ends, segments, matches));
        }
        return matches;
    }

    private void addMatches(String method, List<Branch<T>> ends, Segments segments, List<Match<T>> matches) {
        for (Branch<T> end : ends) {
            List<Leaf<T>> leaves = end.byMethod.get(method);
            if (leaves != null) {
                for (Leaf<T> leaf : leaves) {
                    matches.add(new Match<>(leaf.target(), leaf.template().values(segments, leaf.offset())));
                }
                return;
            }
        }
    }

    /** Returns a target for each method that {@link #find} would find on this path. */
    public Map<String, T> methods(String path) {
        Map<String, T> methods = new LinkedHashMap<>();
        for (String spelling : ignoreTrailingSlash ? List.of(path, withOtherEnding(path)) : List.of(path)) {
            for (Branch<T> end : ends(Segments.of(spelling))) {
                end.byMethod.forEach((method, leaves) ->
                        methods.putIfAbsent(method, leaves.get(0).target()));
            }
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
            for (Edge<T> edge : branch.templates) {
                if (edge.shape().matches(segments, depth)) {
                    walk(edge.branch(), segments, depth + 1, wanted, found);
                }
            }
        }
    }
}
