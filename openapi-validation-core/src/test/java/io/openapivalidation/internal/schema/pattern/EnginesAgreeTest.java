package io.openapivalidation.internal.schema.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded random patterns and texts, on which every engine must give the same answer. */
class EnginesAgreeTest {
    private static final List<String> ATOMS = List.of(
            "a", "b", "A", "[Aa]", "[ab]", "[^a]", "\\d", "\\w", "\\W", "\\s", ".", "-", "[]", "[^]", "\ud83c\udf32");
    private static final List<String> COUNTS =
            List.of("", "", "", "", "*", "+", "?", "*?", "{2}", "{0}", "{1,2}", "{2,}");
    private static final List<String> ANCHORS = List.of("^", "$", "\\b", "\\B");
    private static final List<String> LETTERS = List.of("a", "a", "b", "A", "1", "-", "\n", "\u00e9", "\ud83c\udf32");

    private final Random random = new Random(262);

    @Test
    void theFastPathAgreesWithTheBacktracker() {
        int found = 0;
        for (int i = 0; i < 4000; i++) {
            String source = "^" + several(4, () -> pick(ATOMS) + pick(COUNTS)) + "$";
            ClassSequence fast = ClassSequence.of(PatternParser.parse(source));
            found += fast == null ? 0 : compare(source, fast);
        }
        assertThat(found).isGreaterThan(1000);
    }

    @Test
    void theLinearEngineAgreesWithTheBacktracker() {
        int found = 0;
        for (int i = 0; i < 2000; i++) {
            String source = choice(2);
            Automaton automaton = new Automaton(PatternParser.parse(source));
            found += compare(source, text -> LinearEngine.find(automaton, text, Long.MAX_VALUE) == Answer.FOUND);
        }
        assertThat(found).isBetween(10_000, 50_000);
    }

    @Test
    void theMoveTableAgreesWithTheBacktracker() {
        int found = 0;
        for (int i = 0; i < 2000; i++) {
            String source = choice(2);
            if (MoveTable.of(PatternParser.parse(source)) != null) {
                found += compare(source, SchemaPattern.compile(source)::find);
            }
        }
        assertThat(found).isBetween(10_000, 50_000);
    }

    /** Returns the number of texts that matched. */
    private int compare(String source, Predicate<String> engine) {
        Program program = new Program(PatternParser.parse(source));
        int found = 0;
        for (int i = 0; i < 30; i++) {
            String text = several(6, () -> pick(LETTERS));
            Answer answer = engine.test(text) ? Answer.FOUND : Answer.NOT_FOUND;
            assertThat(Backtracker.find(program, text, Long.MAX_VALUE))
                    .as("%s on %s", source, text)
                    .isEqualTo(answer);
            found += answer == Answer.FOUND ? 1 : 0;
        }
        return found;
    }

    private String choice(int depth) {
        String sequence = term(depth) + several(3, () -> term(depth));
        return random.nextInt(4) == 0 ? sequence + "|" + choice(depth) : sequence;
    }

    private String term(int depth) {
        int kind = random.nextInt(6);
        if (kind == 0) {
            return pick(ANCHORS);
        }
        return (kind == 1 && depth > 0 ? "(" + choice(depth - 1) + ")" : pick(ATOMS)) + pick(COUNTS);
    }

    private String several(int most, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).collect(Collectors.joining());
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
