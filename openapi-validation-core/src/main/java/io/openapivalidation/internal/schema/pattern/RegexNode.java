package io.openapivalidation.internal.schema.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A parsed pattern. Flags and escapes are already resolved. */
sealed interface RegexNode {
    int UNBOUNDED = Integer.MAX_VALUE;

    /** One code point of a set. */
    record Char(CodePointSet set) implements RegexNode {}

    record Sequence(List<RegexNode> items) implements RegexNode {}

    record Choice(List<RegexNode> options) implements RegexNode {}

    record Repeat(RegexNode body, int min, int max, boolean greedy) implements RegexNode {}

    record Capture(int group, RegexNode body) implements RegexNode {}

    record BackReference(int group, boolean ignoreCase) implements RegexNode {}

    record Look(RegexNode body, boolean behind, boolean negated) implements RegexNode {}

    /** Gives nothing back once it has matched. */
    record Atomic(RegexNode body) implements RegexNode {}

    enum Anchor implements RegexNode {
        START,
        END,
        WORD_BOUNDARY,
        NO_WORD_BOUNDARY;

        /** Stands for the character before the text, or after it. */
        static final int EDGE = -1;

        boolean holdsBetween(int before, int after) {
            return switch (this) {
                case START -> before == EDGE;
                case END -> after == EDGE;
                case WORD_BOUNDARY -> CodePointSet.WORD.contains(before) != CodePointSet.WORD.contains(after);
                case NO_WORD_BOUNDARY -> !WORD_BOUNDARY.holdsBetween(before, after);
            };
        }
    }

    /** Returns this node and all below it. */
    default Stream<RegexNode> all() {
        List<RegexNode> children = List.of();
        if (this instanceof Sequence sequence) {
            children = sequence.items();
        } else if (this instanceof Choice choice) {
            children = choice.options();
        } else if (this instanceof Repeat repeat) {
            children = List.of(repeat.body());
        } else if (this instanceof Capture capture) {
            children = List.of(capture.body());
        } else if (this instanceof Look look) {
            children = List.of(look.body());
        } else if (this instanceof Atomic atomic) {
            children = List.of(atomic.body());
        }
        List<RegexNode> all = new ArrayList<>(List.of(this));
        children.forEach(child -> child.all().forEach(all::add));
        return all.stream();
    }
}
