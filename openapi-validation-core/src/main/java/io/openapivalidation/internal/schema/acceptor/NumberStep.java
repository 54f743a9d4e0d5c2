package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.model.Keywords;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a number exactly. */
final class NumberStep implements Step {
    private final Keywords.Numbers[] rules;
    private final FormatCheck[] formats;
    private final @Nullable Set<JsonNode> allowed;

    NumberStep(List<Keywords> all) {
        this.rules = all.stream()
                .map(Keywords::numbers)
                .filter(rule -> !rule.equals(Keywords.Numbers.NONE))
                .toArray(Keywords.Numbers[]::new);
        this.formats = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.values().format()))
                .filter(FormatCheck::checksNumbers)
                .toArray(FormatCheck[]::new);
        this.allowed = Planner.allowedByAll(all);
    }

    @Override
    public boolean accepts(Tokens tokens) throws IOException {
        BigDecimal decimal = tokens.decimal();
        for (FormatCheck format : formats) {
            if (!(decimal == null ? format.accepts(tokens.parser.getLongValue()) : format.accepts(decimal))) {
                return false;
            }
        }
        for (Keywords.Numbers rule : rules) {
            if (!meets(rule, decimal == null ? BigDecimal.valueOf(tokens.parser.getLongValue()) : decimal)) {
                return false;
            }
        }
        return allowed == null || allowed.contains(tokens.read());
    }

    private static boolean meets(Keywords.Numbers rule, BigDecimal value) {
        return (rule.minimum() == null || value.compareTo(rule.minimum()) >= 0)
                && (rule.maximum() == null || value.compareTo(rule.maximum()) <= 0)
                && (rule.exclusiveMinimum() == null || value.compareTo(rule.exclusiveMinimum()) > 0)
                && (rule.exclusiveMaximum() == null || value.compareTo(rule.exclusiveMaximum()) < 0)
                && rule.isMultiple(value);
    }
}
