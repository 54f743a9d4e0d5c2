package io.openapivalidation.internal.schema.pattern;

import com.google.re2j.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a pattern on RE2/J, whose time is at most the text's length times the pattern's size. */
final class LinearEngine {
    private static final int RE2_MAX_COUNT = 1000;

    /** RE2/J writes counts out, and recurses over the result. */
    private static final int MAX_SIZE = 5000;

    /** A pattern up to this size runs on a text of any length; a larger one only up to {@link #MAX_WORK}. */
    private static final int SMALL_SIZE = 100;

    private static final long MAX_WORK = 100_000_000;
    private static final long UNSUPPORTED = MAX_SIZE + 1;

    private final Node tree;
    private final long size;
    private volatile @Nullable Pattern compiled;

    LinearEngine(Node tree) {
        this.tree = tree;
        this.size = size(tree);
    }

    Answer find(String text) {
        if (size > MAX_SIZE || (size > SMALL_SIZE && size * text.length() > MAX_WORK)) {
            return Answer.TOO_COSTLY;
        }
        try {
            Pattern pattern = compiled;
            if (pattern == null) {
                pattern = Pattern.compile(write(tree));
                compiled = pattern;
            }
            return pattern.matcher(text).find() ? Answer.FOUND : Answer.NOT_FOUND;
        } catch (StackOverflowError e) {
            // The depth follows the pattern's size, which a thread with a small stack may not have room for.
            return Answer.TOO_COSTLY;
        }
    }

    /** Counts the nodes with every count written out, up to {@link #UNSUPPORTED}. */
    private static long size(Node node) {
        long size = UNSUPPORTED;
        if (node instanceof Node.Char || node instanceof Node.Anchor) {
            size = 1;
        } else if (node instanceof Node.Sequence sequence) {
            size = Math.max(
                    1, sequence.items().stream().mapToLong(LinearEngine::size).sum());
        } else if (node instanceof Node.Choice choice) {
            size = choice.options().stream().mapToLong(LinearEngine::size).sum();
        } else if (node instanceof Node.Repeat repeat) {
            size = size(repeat.body()) * Math.max(1, repeat.max() == Node.UNBOUNDED ? repeat.min() : repeat.max());
        }
        return Math.min(size, UNSUPPORTED);
    }

    private static String write(Node node) {
        if (node instanceof Node.Char one) {
            return write(one.set());
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(LinearEngine::write).collect(Collectors.joining());
        }
        if (node instanceof Node.Choice choice) {
            // Capturing groups keep RE2/J from merging the options' prefixes, where it takes [Aa] and A for the same.
            return choice.options().stream().map(LinearEngine::write).collect(Collectors.joining(")|(", "(?:(", "))"));
        }
        if (node instanceof Node.Repeat repeat) {
            return write(repeat);
        }
        return switch ((Node.Anchor) node) {
            case START -> "\\A";
            case END -> "\\z";
            case WORD_BOUNDARY -> "\\b";
            case NO_WORD_BOUNDARY -> "\\B";
        };
    }

    /** Splits a count that is above RE2/J's cap. Greed does not change whether there is a match. */
    private static String write(Node.Repeat repeat) {
        String body = "(?:" + write(repeat.body()) + ")";
        boolean unbounded = repeat.max() == Node.UNBOUNDED;
        int min = repeat.min();
        int max = unbounded ? min : repeat.max();
        StringBuilder out = new StringBuilder();
        for (; max > RE2_MAX_COUNT; max -= RE2_MAX_COUNT) {
            int required = Math.min(min, RE2_MAX_COUNT);
            out.append(body).append("{" + required + "," + RE2_MAX_COUNT + "}");
            min -= required;
        }
        return out + body + "{" + min + "," + (unbounded ? "" : max) + "}";
    }

    private static String write(CodePointSet set) {
        StringBuilder ranges = new StringBuilder();
        int last = Math.min(set.horizon() + 1, Character.MAX_CODE_POINT);
        for (int c = 0; c <= last; c++) {
            if (set.contains(c)) {
                int first = c;
                while (c < last && set.contains(c + 1)) {
                    c++;
                }
                ranges.append(String.format("\\x{%x}-\\x{%x}", first, c == last ? Character.MAX_CODE_POINT : c));
            }
        }
        return ranges.isEmpty() ? "[^\\x{0}-\\x{10ffff}]" : "[" + ranges + "]";
    }
}
