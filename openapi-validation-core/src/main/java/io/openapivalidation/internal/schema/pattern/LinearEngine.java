package io.openapivalidation.internal.schema.pattern;

import static io.openapivalidation.internal.schema.pattern.RegexNode.Anchor.EDGE;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One search that follows all ways through an {@link Automaton} at once, and so reads each code point once. It
 * remembers its moves: only a new one is paid for from the budget, and a long text has few of those.
 */
final class LinearEngine {
    private static final int MAX_MOVES = 2048;

    /** The vertices that wait for the next code point, and a stand-in for the last that is the same to any anchor. */
    record State(BitSet waiting, int previous) {
        static State initial() {
            return new State(new BitSet(), EDGE);
        }
    }

    private static final class Moves {
        final State from;
        final Map<Integer, Moves> byCodePoint = new HashMap<>();

        Moves(State from) {
            this.from = from;
        }
    }

    private final Automaton automaton;
    private long steps;

    LinearEngine(Automaton automaton, long steps) {
        this.automaton = automaton;
        this.steps = steps;
    }

    static Answer find(Automaton automaton, String text, long steps) {
        return new LinearEngine(automaton, steps).find(text);
    }

    private Answer find(String text) {
        Map<State, Moves> known = new HashMap<>();
        Moves current = new Moves(State.initial());
        int learned = 0;
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            Moves next = current.byCodePoint.get(c);
            if (next == null) {
                State state = move(current.from, c);
                if (state == null || steps < 0) {
                    return state == null ? Answer.FOUND : Answer.TOO_COSTLY;
                }
                if (++learned % MAX_MOVES == 0) {
                    known.clear();
                }
                next = known.computeIfAbsent(state, Moves::new);
                current.byCodePoint.put(c, next);
            }
            current = next;
        }
        return move(current.from, EDGE) == null ? Answer.FOUND : Answer.NOT_FOUND;
    }

    /** Returns null if a match ends before the code point. */
    @Nullable
    State move(State from, int c) {
        BitSet waiting = new BitSet();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(automaton.start));
        from.waiting().stream().forEach(open::push);
        steps -= from.waiting().size() / Long.SIZE;
        while (!open.isEmpty()) {
            int index = open.pop();
            steps--;
            if (index == Automaton.ACCEPT) {
                return null;
            }
            if (seen.get(index)) {
                continue;
            }
            seen.set(index);
            Automaton.Vertex vertex = automaton.vertex(index);
            if (vertex.table() != null) {
                if (c != EDGE && vertex.table().contains(c)) {
                    waiting.set(vertex.targets().get(0));
                }
            } else if (vertex.anchor() == null || vertex.anchor().holdsBetween(from.previous(), c)) {
                vertex.targets().forEach(open::push);
            }
        }
        return new State(waiting, CodePointSet.WORD.contains(c) ? 'a' : ' ');
    }
}
