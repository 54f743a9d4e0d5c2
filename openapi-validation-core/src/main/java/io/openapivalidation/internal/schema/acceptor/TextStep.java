package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonScanner;
import io.openapivalidation.internal.json.TextTable;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a string, and builds it only for a pattern, a format or a close count of its characters. */
final class TextStep implements Step {
    private final int minLength;
    private final int maxLength;
    private final @Nullable TextTable allowed;
    private final SchemaPattern[] patterns;
    private final FormatCheck[] formats;
    private final boolean needsText;

    static Step of(List<Keywords> all, @Nullable Set<JsonNode> values) {
        TextStep step = new TextStep(all, values);
        boolean anyLength = step.minLength == 0 && step.maxLength == Integer.MAX_VALUE;
        return anyLength && values == null && !step.needsText ? Settled.YES : step;
    }

    private TextStep(List<Keywords> all, @Nullable Set<JsonNode> values) {
        this.minLength =
                all.stream().mapToInt(rule -> rule.texts().minLength()).max().orElse(0);
        this.maxLength =
                all.stream().mapToInt(rule -> rule.texts().maxLength()).min().orElse(Integer.MAX_VALUE);
        this.allowed = values == null
                ? null
                : new TextTable(values.stream()
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::textValue)
                        .toList());
        this.patterns = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.texts().pattern()))
                .toArray(SchemaPattern[]::new);
        this.formats = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.values().format()))
                .filter(FormatCheck::checksText)
                .toArray(FormatCheck[]::new);
        this.needsText = patterns.length > 0 || formats.length > 0;
    }

    @Override
    public boolean accepts(Scan scan) {
        JsonScanner json = scan.json;
        if (needsText || !json.textSurelyFits(minLength, maxLength)) {
            return accepts(json.text());
        }
        return allowed == null || allowed.indexOf(json) >= 0;
    }

    @Override
    public boolean accepts(JsonNode value) {
        return accepts(value.asText());
    }

    private boolean accepts(String text) {
        if (!surelyFits(text.length())) {
            int length = text.codePointCount(0, text.length());
            if (length < minLength || length > maxLength) {
                return false;
            }
        }
        for (SchemaPattern pattern : patterns) {
            if (!pattern.find(text)) {
                return false;
            }
        }
        for (FormatCheck format : formats) {
            if (!format.accepts(text)) {
                return false;
            }
        }
        return allowed == null || allowed.indexOf(text) >= 0;
    }

    /** A character takes one or two UTF-16 units. */
    private boolean surelyFits(int units) {
        return units <= maxLength && units - units / 2 >= minLength;
    }
}
