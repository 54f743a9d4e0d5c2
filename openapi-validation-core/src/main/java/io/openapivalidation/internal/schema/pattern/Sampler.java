package io.openapivalidation.internal.schema.pattern;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes texts that a pattern probably matches. Lookarounds are passed over, so the caller must check the result. */
final class Sampler {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_STEPS = 10 * MAX_LENGTH;

    /** A set gives its characters from the first of these that it shares any with. */
    private static final List<String> ALPHABETS =
            List.of("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "1234567890", "-_.!@#$%&*+/:=?");

    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, String> captured = new HashMap<>();
    private final Map<CodePointSet, int[]> candidates;
    private final int variant;
    private final int attempt;

    /** The number of characters to add by repeating more often than is required. */
    private int spare;

    private int steps;

    private Sampler(Map<CodePointSet, int[]> candidates, int variant, int attempt, int spare) {
        this.candidates = candidates;
        this.variant = variant;
        this.attempt = attempt;
        this.spare = spare;
    }

    static List<String> samples(RegexNode tree, int minLength, int variant) {
        Map<CodePointSet, int[]> candidates = new HashMap<>();
        Set<String> samples = new LinkedHashSet<>();
        int wanted = Math.min(Math.max(minLength, 1), MAX_LENGTH);
        for (int attempt = 0; attempt < 4; attempt++) {
            int shortest = length(new Sampler(candidates, variant, attempt, 0).sample(tree));
            // Later attempts grow, for a lookahead that demands a length.
            int spare = Math.max(wanted - shortest, 0) + (attempt < 2 ? 0 : 4 * attempt);
            String sample = new Sampler(candidates, variant, attempt, spare).sample(tree);
            boolean openEnded = tree.all().noneMatch(RegexNode.Anchor.END::equals);
            samples.add(openEnded ? sample + "a".repeat(Math.max(wanted - length(sample), 0)) : sample);
        }
        return List.copyOf(samples);
    }

    private String sample(RegexNode tree) {
        write(tree);
        return text.toString();
    }

    private void write(RegexNode node) {
        steps++;
        if (node instanceof RegexNode.Char one) {
            write(one.set());
        } else if (node instanceof RegexNode.Sequence sequence) {
            sequence.items().forEach(this::write);
        } else if (node instanceof RegexNode.Choice choice) {
            write(choice.options()
                    .get(Math.floorMod(variant + attempt, choice.options().size())));
        } else if (node instanceof RegexNode.Repeat repeat) {
            write(repeat);
        } else if (node instanceof RegexNode.Atomic atomic) {
            write(atomic.body());
        } else if (node instanceof RegexNode.Capture capture) {
            int start = text.length();
            write(capture.body());
            captured.put(capture.group(), text.substring(start));
        } else if (node instanceof RegexNode.BackReference reference && hasRoom()) {
            text.append(captured.getOrDefault(reference.group(), ""));
        }
    }

    private void write(RegexNode.Repeat repeat) {
        for (int round = 0; round < repeat.min() && hasRoom(); round++) {
            write(repeat.body());
        }
        for (int round = repeat.min(); round < repeat.max() && spare > 0 && hasRoom(); round++) {
            int goal = text.length() + spare;
            spare--;
            write(repeat.body());
            spare = goal - text.length();
        }
    }

    /** Odd attempts mix the alphabets, for lookaheads that demand one character of each. */
    private void write(CodePointSet set) {
        int[] members = candidates.computeIfAbsent(set, Sampler::candidates);
        if (attempt % 2 == 1) {
            int[] mixed = ALPHABETS
                    .get(text.length() % ALPHABETS.size())
                    .chars()
                    .filter(set::contains)
                    .toArray();
            members = mixed.length > 0 ? mixed : members;
        }
        if (members.length > 0) {
            text.appendCodePoint(members[Math.floorMod(variant + text.length(), members.length)]);
        }
    }

    private boolean hasRoom() {
        return text.length() < MAX_LENGTH && steps < MAX_STEPS;
    }

    private static int[] candidates(CodePointSet set) {
        for (String alphabet : ALPHABETS) {
            int[] members = alphabet.chars().filter(set::contains).toArray();
            if (members.length > 0) {
                return members;
            }
        }
        IntStream controlsLast =
                IntStream.concat(IntStream.rangeClosed(' ', set.horizon() + 1), IntStream.range(0, ' '));
        return controlsLast.filter(set::contains).limit(3).toArray();
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
