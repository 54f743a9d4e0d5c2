package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a string, and builds it only if a keyword looks at its content. */
final class TextStep implements Step {
    private final int minLength;
    private final int maxLength;
    private final @Nullable Set<String> allowed;
    private final SchemaPattern[] patterns;
    private final FormatCheck[] formats;
    private final boolean lengthOnly;

    TextStep(List<Keywords> all) {
        this.minLength =
                all.stream().mapToInt(rule -> rule.texts().minLength()).max().orElse(0);
        this.maxLength =
                all.stream().mapToInt(rule -> rule.texts().maxLength()).min().orElse(Integer.MAX_VALUE);
        Set<JsonNode> values = Planner.allowedByAll(all);
        this.allowed = values == null
                ? null
                : values.stream()
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::textValue)
                        .collect(Collectors.toSet());
        this.patterns = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.texts().pattern()))
                .toArray(SchemaPattern[]::new);
        this.formats = all.stream()
                .flatMap(rule -> Stream.ofNullable(rule.values().format()))
                .filter(FormatCheck::checksText)
                .toArray(FormatCheck[]::new);
        this.lengthOnly = allowed == null && patterns.length == 0 && formats.length == 0;
    }

    @Override
    public boolean accepts(Tokens tokens) throws IOException {
        // Asking for the length decodes the string, so broken UTF-8 is found here as it is in a tree.
        return (lengthOnly && surelyFits(tokens.parser.getTextLength())) || accepts(tokens.parser.getText());
    }

    boolean accepts(String text) {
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
        return allowed == null || allowed.contains(text);
    }

    /** A character takes one or two UTF-16 units. */
    private boolean surelyFits(int units) {
        return units <= maxLength && units - units / 2 >= minLength;
    }
}
