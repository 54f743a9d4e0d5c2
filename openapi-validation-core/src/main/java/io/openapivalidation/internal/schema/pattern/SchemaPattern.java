package io.openapivalidation.internal.schema.pattern;

import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code pattern} keyword. Thread-safe.
 *
 * <p>The source is parsed once, into a tree that leaves nothing to an engine's dialect. The commonest shape runs as a
 * {@link ClassSequence}. Most others have a {@link MoveTable} for short ASCII text. The rest is given to a {@link Backtracker} with a small budget, which is enough for ordinary
 * text, and only then to the {@link LinearEngine}. A pattern which that engine cannot run has the whole budget for
 * backtracking.
 */
public final class SchemaPattern {
    private static final int ORDINARY_STEPS_PER_CHAR = 8;
    private static final int MOST_STEPS_PER_CHAR = 50;

    /** Up to this length there are steps enough for a quadratic search, as of an unanchored {@code (?=.*\d)}. */
    private static final int SHORT_TEXT = 1000;

    private final String source;
    private final RegexNode tree;

    // Built on first use. Threads that race build equal objects, which are safe to share without a lock.
    private @Nullable Predicate<String> engine;
    private @Nullable Automaton automaton;

    private SchemaPattern(String source) {
        this.source = source;
        this.tree = PatternParser.parse(source);
    }

    /** Throws {@link IllegalArgumentException}, with a one-line reason, if the source is no pattern. */
    public static SchemaPattern compile(String source) {
        return new SchemaPattern(source);
    }

    /** Returns whether the source is a pattern that borrows nothing from Java's syntax. */
    public static boolean isEcma(String source) {
        try {
            return PatternParser.isEcma(source);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /**
     * Returns whether the pattern matches anywhere in the text.
     *
     * @throws LimitExceededException if the answer would cost too much
     */
    public boolean find(String text) {
        Predicate<String> built = engine;
        if (built == null) {
            ClassSequence sequence = ClassSequence.of(tree);
            built = sequence != null ? sequence : generalEngine();
            engine = built;
        }
        return built.test(text);
    }

    /**
     * Returns up to a few short texts that probably match, as material for an example. They are at least {@code
     * minLength} long where the pattern allows, and differ by variant where it leaves a choice.
     */
    public List<String> samples(int minLength, int variant) {
        return Sampler.samples(tree, minLength, variant);
    }

    private Predicate<String> generalEngine() {
        Program program = new Program(tree);
        boolean linear = Automaton.canRun(tree);
        MoveTable table = MoveTable.of(tree);
        return text -> {
            Answer known = (table == null || text.length() > SHORT_TEXT) ? null : table.find(text);
            if (known != null) {
                return known == Answer.FOUND;
            }
            long length = text.length() + 10L;
            long budget = MOST_STEPS_PER_CHAR * length + 4L * SHORT_TEXT * Math.min(length, SHORT_TEXT);
            Answer answer = Backtracker.find(program, text, linear ? ORDINARY_STEPS_PER_CHAR * length : budget);
            if (answer == Answer.TOO_COSTLY && linear) {
                answer = LinearEngine.find(automaton(), text, budget);
            }
            if (answer == Answer.TOO_COSTLY) {
                throw new LimitExceededException(
                        "must be short and simple enough to be checked against the pattern " + SafeText.name(source));
            }
            return answer == Answer.FOUND;
        };
    }

    private Automaton automaton() {
        Automaton built = automaton;
        if (built == null) {
            built = new Automaton(tree);
            automaton = built;
        }
        return built;
    }

    @Override
    public String toString() {
        return source;
    }
}
