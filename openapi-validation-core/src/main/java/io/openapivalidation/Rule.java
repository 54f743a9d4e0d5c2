package io.openapivalidation;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.finding.Severity;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sets the level of the violations that it matches. A rule matches everything until it is narrowed, and of several that
 * match, the last one given to the builder wins. No rule softens the verdict of a security handler, or a credential that
 * is missing where a handler would judge it. Immutable and thread-safe.
 *
 * <pre>{@code
 * Rule.of(Rule.Level.WARN).operation("listPets").keyword("format").location("/response/body/**")
 * }</pre>
 */
public final class Rule {

    /** What becomes of a violation. */
    public enum Level {
        /** It makes the report invalid, as it does without a rule. */
        ERROR,
        /** It is listed among the report's warnings. */
        WARN,
        /** It is dropped. */
        IGNORE
    }

    private final Level level;
    private final @Nullable String operationId;
    private final Predicate<Violation> condition;

    private Rule(Level level, @Nullable String operationId, Predicate<Violation> condition) {
        this.level = level;
        this.operationId = operationId;
        this.condition = condition;
    }

    /** Returns a rule for every violation. */
    public static Rule of(Level level) {
        return new Rule(requireNonNull(level, "level"), null, violation -> true);
    }

    /** Narrows the rule to the operation with this id, which the document must have. */
    public Rule operation(String id) {
        return new Rule(level, requireNonNull(id, "id"), condition);
    }

    /** Narrows the rule to one code. */
    public Rule code(ErrorCode code) {
        requireNonNull(code, "code");
        return and(violation -> violation.code() == code);
    }

    /** Narrows the rule to one keyword, such as {@code format}. */
    public Rule keyword(String keyword) {
        requireNonNull(keyword, "keyword");
        return and(violation -> violation.keyword().equals(keyword));
    }

    /**
     * Narrows the rule to the locations that match a pattern, in which {@code *} stands for one step or a part of one and
     * {@code **} for any number of steps.
     *
     * @throws IllegalArgumentException if the pattern does not start with a slash
     */
    public Rule location(String pattern) {
        if (!pattern.startsWith("/")) {
            throw new IllegalArgumentException("A rule's location must start with a slash, as in /request/body/**");
        }
        StringBuilder regex = new StringBuilder("^");
        for (String step : pattern.substring(1).split("/", -1)) {
            String literal = step.replaceAll("[\\\\^$.|?+()\\[\\]{}]", "\\\\$0").replaceAll("\\*+", "[^/]*");
            regex.append(step.equals("**") ? "(?:/[^/]*)*" : "/" + literal);
        }
        // Locations hold names that clients choose, so this needs the matcher that cannot blow up.
        SchemaPattern locations = SchemaPattern.compile(regex + "$");
        return and(violation -> locations.find(violation.location()));
    }

    private Rule and(Predicate<Violation> further) {
        return new Rule(level, operationId, condition.and(further));
    }

    @Nullable
    String operationId() {
        return operationId;
    }

    static Severity apply(List<Rule> rules, @Nullable String operationId, Violation violation) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            if ((rule.operationId == null || rule.operationId.equals(operationId)) && rule.condition.test(violation)) {
                return Severity.valueOf(rule.level.name());
            }
        }
        return Severity.ERROR;
    }
}
