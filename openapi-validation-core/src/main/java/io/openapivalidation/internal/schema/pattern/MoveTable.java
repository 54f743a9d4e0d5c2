package io.openapivalidation.internal.schema.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the moves of a small {@link Automaton} on ASCII text, worked out beforehand: one look-up for each character. */
final class MoveTable {
    private static final int ASCII = 128;
    private static final int MAX_VERTICES = 500;
    private static final int MAX_STATES = 250;

    /** The first row is for a match that has been found, and leads only to itself. */
    private static final int FOUND = 0;

    private static final int START = 1;

    /** Characters that the pattern cannot tell apart share a column. */
    private final byte[] columns;

    private final int width;

    /** For each row and column, where the next row starts. */
    private final char[] moves;

    private final BitSet foundAtEnd;

    private MoveTable(byte[] columns, int width, char[] moves, BitSet foundAtEnd) {
        this.columns = columns;
        this.width = width;
        this.moves = moves;
        this.foundAtEnd = foundAtEnd;
    }

    /** Returns null if the pattern has no automaton, or one that is too large. */
    static @Nullable MoveTable of(RegexNode tree) {
        if (Automaton.size(tree) > MAX_VERTICES) {
            return null;
        }
        Automaton automaton = new Automaton(tree);
        byte[] columns = new byte[ASCII];
        List<Integer> samples = new ArrayList<>();
        Map<List<Boolean>, Integer> columnsByTraits = new HashMap<>();
        for (int c = 0; c < ASCII; c++) {
            int column = columnsByTraits.computeIfAbsent(automaton.traitsOf(c), traits -> samples.size());
            columns[c] = (byte) column;
            if (column == samples.size()) {
                samples.add(c);
            }
        }

        int width = samples.size();
        LinearEngine engine = new LinearEngine(automaton, Long.MAX_VALUE);
        List<LinearEngine.State> states = new ArrayList<>(List.of(LinearEngine.State.initial()));
        char[] moves = new char[(START + MAX_STATES) * width];
        BitSet foundAtEnd = new BitSet();
        foundAtEnd.set(FOUND);
        for (int row = START; row < START + states.size(); row++) {
            if (states.size() > MAX_STATES) {
                return null;
            }
            LinearEngine.State state = states.get(row - START);
            foundAtEnd.set(row * width, engine.move(state, RegexNode.Anchor.EDGE) == null);
            for (int column = 0; column < width; column++) {
                LinearEngine.State next = engine.move(state, samples.get(column));
                if (next != null && !states.contains(next)) {
                    states.add(next);
                }
                moves[row * width + column] = (char) (next == null ? FOUND : (START + states.indexOf(next)) * width);
            }
        }
        return new MoveTable(columns, width, Arrays.copyOf(moves, (START + states.size()) * width), foundAtEnd);
    }

    /** Returns null for text beyond ASCII. */
    @Nullable
    Answer find(String text) {
        int row = START * width;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= ASCII) {
                return null;
            }
            row = moves[row + columns[c]];
        }
        return foundAtEnd.get(row) ? Answer.FOUND : Answer.NOT_FOUND;
    }
}
