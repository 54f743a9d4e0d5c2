package io.openapivalidation.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a split of a segment in which every variable accepts its value. Earlier variables take as much as they can.
 * A search that takes too many trials gives up.
 */
final class SplitSearch {
    private static final int MAX_TRIALS = 1000;
    private static final int MAX_CHARACTERS_TRIED = 256_000;

    private final List<String> literals;
    private final String text;
    private final BiPredicate<Integer, String> accepts;
    private final String[] values;
    private final int end;
    private final BitSet[] deadEnds;
    private int trials;
    private long charactersTried;

    private SplitSearch(SegmentShape shape, String text, BiPredicate<Integer, String> accepts) {
        this.literals = shape.literals();
        this.text = text;
        this.accepts = accepts;
        this.values = new String[literals.size() - 1];
        this.end = text.length() - literals.get(values.length).length();
        this.deadEnds = new BitSet[values.length];
        Arrays.setAll(deadEnds, index -> new BitSet());
    }

    /** Takes text that matches the shape, and a test of a variable's index and value. Returns null if it finds none. */
    static String @Nullable [] find(SegmentShape shape, String text, BiPredicate<Integer, String> accepts) {
        SplitSearch search = new SplitSearch(shape, text, accepts);
        return search.fill(0, shape.literals().get(0).length()) ? search.values : null;
    }

    private boolean fill(int index, int start) {
        if (index == values.length - 1) {
            return take(index, start, end);
        }
        String separator = literals.get(index + 1);
        int at = text.lastIndexOf(separator, end - 1 - separator.length());
        for (; at > start && !isExhausted(); at = text.lastIndexOf(separator, at - 1)) {
            int next = at + separator.length();
            if (!deadEnds[index].get(next) && !Character.isLowSurrogate(text.charAt(at)) && take(index, start, at)) {
                if (fill(index + 1, next)) {
                    return true;
                }
                deadEnds[index].set(next);
            }
        }
        return false;
    }

    private boolean take(int index, int start, int stop) {
        trials++;
        charactersTried += stop - start;
        values[index] = text.substring(start, stop);
        return accepts.test(index, values[index]);
    }

    private boolean isExhausted() {
        return trials >= MAX_TRIALS || charactersTried >= MAX_CHARACTERS_TRIED;
    }
}
