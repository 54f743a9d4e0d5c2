package io.openapivalidation.internal.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Proposes strings, numbers and booleans that are likely to meet an outline. */
final class Scalars {
    private static final int MAX_LENGTH = 10_000;

    /** Whatever a format is called, the first of these that it accepts serves. */
    private static final List<String> FORMATTED = List.of(
            "2024-05-31",
            "2024-05-31T09:30:00Z",
            "09:30:00Z",
            "P1D",
            "name@example.org",
            "192.0.2.1",
            "2001:db8::1",
            "3f2504e0-4f89-41d3-9a0c-0305e82c3301",
            "ZXhhbXBsZQ==",
            "/name",
            "0/name",
            "DE",
            "EUR",
            "en",
            "DE89370400440532013000",
            "4111111111111111",
            "+12025550123",
            "1.0.0");

    private Scalars() {}

    static List<JsonNode> of(JsonType type, Outline outline, int variant) {
        return switch (type) {
            case STRING ->
                texts(outline, variant).stream()
                        .<JsonNode>map(TextNode::valueOf)
                        .toList();
            case INTEGER, NUMBER ->
                numbers(outline, variant).stream().map(Canonical::number).toList();
            case BOOLEAN -> List.of(BooleanNode.valueOf(variant == 0), BooleanNode.valueOf(variant != 0));
            default -> List.of();
        };
    }

    private static List<String> texts(Outline outline, int variant) {
        List<Keywords.Texts> rules = outline.keywords().map(Keywords::texts).toList();
        int min = Math.min(
                MAX_LENGTH,
                rules.stream().mapToInt(Keywords.Texts::minLength).max().orElse(0));
        int max = rules.stream().mapToInt(Keywords.Texts::maxLength).min().orElse(Integer.MAX_VALUE);
        List<String> texts = new ArrayList<>();
        for (Schema schema : outline.schemas()) {
            String format = schema.node().text("format", "");
            if (format.matches("[ui]ri.*|url")) {
                texts.add("https://example.org/" + (variant == 0 ? "" : variant));
            } else if (format.endsWith("hostname")) {
                texts.add("example.org");
            }
        }
        outline.keywords()
                .map(keywords -> keywords.values().format())
                .filter(format -> format != null && format.checksText())
                .forEach(format -> FORMATTED.stream().filter(format::accepts).forEach(texts::add));
        String word = (variant == 0 ? "" : Integer.toString(variant)) + "string";
        texts.add(word.repeat(min / word.length() + 1).substring(0, Math.min(max, Math.max(min, word.length()))));
        rules.stream()
                .flatMap(rule -> Stream.ofNullable(rule.pattern()))
                .forEach(pattern -> texts.addAll(pattern.samples(min, variant)));
        return texts;
    }

    private static List<BigDecimal> numbers(Outline outline, int variant) {
        List<Keywords.Numbers> rules = outline.keywords().map(Keywords::numbers).toList();
        BigDecimal step = rules.stream()
                .flatMap(rule -> Stream.ofNullable(rule.multipleOf()))
                .reduce(BigDecimal::max)
                .orElse(BigDecimal.ONE);
        Optional<BigDecimal> low = rules.stream()
                .flatMap(rule -> Stream.of(rule.minimum(), rule.exclusiveMinimum()))
                .filter(Objects::nonNull)
                .reduce(BigDecimal::max);
        Optional<BigDecimal> high = rules.stream()
                .flatMap(rule -> Stream.of(rule.maximum(), rule.exclusiveMaximum()))
                .filter(Objects::nonNull)
                .reduce(BigDecimal::min);
        List<BigDecimal> numbers = new ArrayList<>();
        for (BigDecimal start : Stream.of(Optional.of(BigDecimal.ZERO), low, high)
                .flatMap(Optional::stream)
                .toList()) {
            BigDecimal multiple = start.divide(step, 0, RoundingMode.FLOOR);
            for (long offset : new long[] {variant, variant + 1L, -variant - 1L}) {
                numbers.add(multiple.add(BigDecimal.valueOf(offset)).multiply(step));
            }
        }
        if (low.isPresent() && high.isPresent()) {
            numbers.add(low.get().add(high.get()).divide(BigDecimal.valueOf(2)));
        }
        return numbers;
    }
}
