package io.openapivalidation.internal.schema.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for patterns such as {@code ^[A-Z]{3}-\d{2,5}$}: counted ASCII classes from start to end, of which at
 * most one varies in count. The text's length then says which class each character must be in.
 */
final class ClassSequence implements Predicate<String> {
    /** The spare characters, beyond the sum of all minimums, go to the run that is elastic. */
    private record Run(CharTable table, int min, boolean elastic) {}

    private final Run[] runs;
    private final long minLength;
    private final long maxSpare;

    private ClassSequence(List<Run> runs, long maxSpare) {
        this.runs = runs.toArray(Run[]::new);
        this.minLength = runs.stream().mapToLong(Run::min).sum();
        this.maxSpare = maxSpare;
    }

    /** Returns null for a pattern of another shape. */
    static @Nullable ClassSequence of(RegexNode tree) {
        List<RegexNode> items = tree instanceof RegexNode.Sequence sequence ? sequence.items() : List.of();
        if (items.isEmpty()
                || items.get(0) != RegexNode.Anchor.START
                || items.get(items.size() - 1) != RegexNode.Anchor.END) {
            return null;
        }
        List<Run> runs = new ArrayList<>();
        int maxSpare = 0;
        for (RegexNode item : items.subList(1, items.size() - 1)) {
            RegexNode.Repeat repeat =
                    item instanceof RegexNode.Repeat counted ? counted : new RegexNode.Repeat(item, 1, 1, true);
            int spare = repeat.max() - repeat.min();
            if (!(repeat.body() instanceof RegexNode.Char one) || !one.set().isAscii() || (spare > 0 && maxSpare > 0)) {
                return null;
            }
            maxSpare += spare;
            runs.add(new Run(new CharTable(one.set()), repeat.min(), spare > 0));
        }
        return new ClassSequence(runs, maxSpare);
    }

    @Override
    public boolean test(String text) {
        long spare = text.length() - minLength;
        if (spare < 0 || spare > maxSpare) {
            return false;
        }
        int position = 0;
        for (Run run : runs) {
            int end = position + run.min() + (run.elastic() ? (int) spare : 0);
            for (; position < end; position++) {
                if (!run.table().contains(text.charAt(position))) {
                    return false;
                }
            }
        }
        return true;
    }
}
