package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonScanner;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.model.Keywords;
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

    static Step of(List<Keywords> all, @Nullable Set<JsonNode> allowed) {
        NumberStep step = new NumberStep(all, allowed);
        return step.rules.length == 0 && step.formats.length == 0 && allowed == null ? Settled.YES : step;
    }

    private NumberStep(List<Keywords> all, @Nullable Set<JsonNode> allowed) {
        this.rules = all.stream()
                .map(Keywords::numbers)
                .filter(rule -> !rule.equals(Keywords.Numbers.NONE))
                .toArray(Keywords.Numbers[]::new);
        this.formats = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.values().format()))
                .filter(FormatCheck::checksNumbers)
                .toArray(FormatCheck[]::new);
        this.allowed = allowed;
    }

    @Override
    public boolean accepts(Scan scan) {
        JsonScanner json = scan.json;
        boolean inBounds = json.isLong()
                ? accepts(json.longValue())
                : (rules.length == 0 && formats.length == 0) || accepts(json.decimal());
        return inBounds && (allowed == null || allowed.contains(json.scalar(JsonType.NUMBER)));
    }

    @Override
    public boolean accepts(JsonNode value) {
        boolean inBounds =
                (value.isInt() || value.isLong()) ? accepts(value.longValue()) : accepts(value.decimalValue());
        return inBounds && (allowed == null || allowed.contains(value));
    }

    private boolean accepts(long number) {
        for (FormatCheck format : formats) {
            if (!format.accepts(number)) {
                return false;
            }
        }
        return rules.length == 0 || meetsRules(BigDecimal.valueOf(number));
    }

    private boolean accepts(BigDecimal number) {
        for (FormatCheck format : formats) {
            if (!format.accepts(number)) {
                return false;
            }
        }
        return meetsRules(number);
    }

    private boolean meetsRules(BigDecimal number) {
        for (Keywords.Numbers rule : rules) {
            if (!meets(rule, number)) {
                return false;
            }
        }
        return true;
    }

    /** Division is slow, and a step such as 0.01 divides whatever has no more decimals. */
    private static boolean isMultiple(Keywords.Numbers rule, BigDecimal value) {
        BigDecimal step = rule.multipleOf();
        return step == null
                || (value.scale() <= step.scale() && step.compareTo(step.ulp()) == 0)
                || rule.isMultiple(value);
    }

    private static boolean meets(Keywords.Numbers rule, BigDecimal value) {
        return (rule.minimum() == null || value.compareTo(rule.minimum()) >= 0)
                && (rule.maximum() == null || value.compareTo(rule.maximum()) <= 0)
                && (rule.exclusiveMinimum() == null || value.compareTo(rule.exclusiveMinimum()) > 0)
                && (rule.exclusiveMaximum() == null || value.compareTo(rule.exclusiveMaximum()) < 0)
                && isMultiple(rule, value);
    }
}
