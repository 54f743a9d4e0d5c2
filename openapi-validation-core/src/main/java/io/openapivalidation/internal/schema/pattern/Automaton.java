package io.openapivalidation.internal.schema.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pattern as a graph for the {@link LinearEngine}, with every count written out. */
final class Automaton {
    /** The vertex that ends a match. */
    static final int ACCEPT = 0;

    private static final int MAX_SIZE = 20_000;

    /** Takes a code point of its table, or else leads on without one wherever its anchor, if any, holds. */
    record Vertex(@Nullable CharTable table, RegexNode.@Nullable Anchor anchor, List<Integer> targets) {}

    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<CodePointSet, CharTable> tables = new HashMap<>();
    final int start;

    Automaton(RegexNode tree) {
        start = build(tree, add(fork(List.of())));
    }

    /** Returns whether the pattern needs no backtracking, and is small enough to write out. */
    static boolean canRun(RegexNode tree) {
        return size(tree) <= MAX_SIZE;
    }

    Vertex vertex(int index) {
        return vertices.get(index);
    }

    /** Returns all that the automaton can tell about a code point. */
    List<Boolean> traitsOf(int codePoint) {
        List<Boolean> traits = new ArrayList<>(List.of(CodePointSet.WORD.contains(codePoint)));
        tables.values().forEach(table -> traits.add(table.contains(codePoint)));
        return traits;
    }

    static long size(RegexNode node) {
        long size = MAX_SIZE + 1;
        if (node instanceof RegexNode.Char || node instanceof RegexNode.Anchor) {
            size = 1;
        } else if (node instanceof RegexNode.Sequence sequence) {
            size = Math.max(
                    1, sequence.items().stream().mapToLong(Automaton::size).sum());
        } else if (node instanceof RegexNode.Choice choice) {
            size = choice.options().stream().mapToLong(Automaton::size).sum();
        } else if (node instanceof RegexNode.Repeat repeat) {
            size = 1 + size(repeat.body()) * (repeat.max() == RegexNode.UNBOUNDED ? repeat.min() + 1L : repeat.max());
        }
        return Math.min(size, MAX_SIZE + 1);
    }

    /** Returns the vertex from which the node leads to {@code next}. */
    private int build(RegexNode node, int next) {
        if (node instanceof RegexNode.Char one) {
            return add(new Vertex(tables.computeIfAbsent(one.set(), CharTable::new), null, List.of(next)));
        }
        if (node instanceof RegexNode.Sequence sequence) {
            int first = next;
            for (int i = sequence.items().size() - 1; i >= 0; i--) {
                first = build(sequence.items().get(i), first);
            }
            return first;
        }
        if (node instanceof RegexNode.Choice choice) {
            return add(fork(
                    choice.options().stream().map(option -> build(option, next)).toList()));
        }
        if (node instanceof RegexNode.Repeat repeat) {
            return repeat(repeat, next);
        }
        return add(new Vertex(null, (RegexNode.Anchor) node, List.of(next)));
    }

    /** Greed does not change whether there is a match. */
    private int repeat(RegexNode.Repeat repeat, int next) {
        int first = next;
        if (repeat.max() == RegexNode.UNBOUNDED) {
            first = add(fork(List.of()));
            vertices.set(first, fork(List.of(build(repeat.body(), first), next)));
        } else {
            for (int round = repeat.min(); round < repeat.max(); round++) {
                first = add(fork(List.of(build(repeat.body(), first), next)));
            }
        }
        for (int round = 0; round < repeat.min(); round++) {
            first = build(repeat.body(), first);
        }
        return first;
    }

    private static Vertex fork(List<Integer> targets) {
        return new Vertex(null, null, targets);
    }

    private int add(Vertex vertex) {
        vertices.add(vertex);
        return vertices.size() - 1;
    }
}
