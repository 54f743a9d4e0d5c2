package io.openapivalidation.internal.routing;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A node of the router's tree. In a large document the cost of routing is that of fetching nodes from memory, so a branch
 * keeps its few members in the smallest collections there are.
 */
final class Branch<T> {
    /** A target, and how to read its variables once {@code offset} segments of base path are skipped. */
    record Leaf<T>(String method, T target, Variables variables, int offset, ValueTest test) {}

    final SegmentShape shape;
    Map<String, Branch<T>> literals = Map.of();
    List<Branch<T>> templates = List.of();
    List<Leaf<T>> leaves = List.of();
    boolean endsBasePath;

    Branch(SegmentShape shape) {
        this.shape = shape;
    }

    /** Returns the child of this shape, which is added if it is new. */
    Branch<T> child(SegmentShape next) {
        return next.isLiteral() ? literalChild(next) : templateChild(next);
    }

    private Branch<T> literalChild(SegmentShape next) {
        String literal = next.literals().get(0);
        if (literals.isEmpty()) {
            literals = Map.of(literal, new Branch<>(next));
        } else if (!literals.containsKey(literal)) {
            literals = literals.size() == 1 ? new HashMap<>(literals) : literals;
            literals.put(literal, new Branch<>(next));
        }
        return requireNonNull(literals.get(literal));
    }

    private Branch<T> templateChild(SegmentShape next) {
        for (Branch<T> known : templates) {
            if (known.shape.equals(next)) {
                return known;
            }
        }
        Branch<T> added = new Branch<>(next);
        templates = Stream.concat(templates.stream(), Stream.of(added))
                .sorted(Comparator.comparingInt((Branch<T> branch) -> -branch.shape.literalLength())
                        .thenComparing(branch -> branch.shape.span()))
                .collect(Collectors.toUnmodifiableList());
        return added;
    }

    void add(Leaf<T> leaf) {
        leaves = Stream.concat(leaves.stream(), Stream.of(leaf)).collect(Collectors.toUnmodifiableList());
    }
}
