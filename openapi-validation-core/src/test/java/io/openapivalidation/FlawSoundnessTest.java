package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.report.ValidationReport;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Breaks a reference in random schemas. That may cost a check, which is then counted, but never changes a verdict. */
class FlawSoundnessTest {
    private static final String REFERENCE = "{$ref: '#/components/schemas/Part'}";
    private static final List<String> LEAVES = List.of(
            "{type: integer}",
            "{type: object}",
            "{required: [a]}",
            "{maxItems: 1}",
            "{enum: [1, x]}",
            "{properties: {b: true}}",
            "false",
            "true");
    private static final List<String> FORMS = List.of(
            "{not: @}",
            "{oneOf: [@, @]}",
            "{anyOf: [@, @]}",
            "{allOf: [@, @]}",
            "{if: @, then: @, else: @}",
            "{items: @}",
            "{contains: @, maxContains: 1}",
            "{properties: {a: @}, additionalProperties: @}",
            "{dependentSchemas: {a: @}}",
            "{anyOf: [@, @], unevaluatedProperties: false}",
            "{contains: @, unevaluatedItems: false}",
            "{propertyNames: @}");
    private static final List<String> VALUES = List.of(
            "1",
            "'x'",
            "[]",
            "[1, 'x']",
            "[[1], {'a': []}]",
            "{}",
            "{'a': 1}",
            "{'b': 1}",
            "{'a': {'a': [1]}, 'b': 'x'}");

    private final Random random = new Random(1);

    @Test
    void aDanglingReferenceRefusesNothingValidAndPassesNothingInvalidInSilence() {
        int hidden = 0;
        for (int round = 0; round < 300; round++) {
            String schema = schema(3, true);
            OpenApiValidator whole =
                    bodySchema("3.1.0", schema, "Part: " + schema(1, false)).build();
            OpenApiValidator.Builder builder = bodySchema("3.1.0", schema).tolerateFlaws(true);
            OpenApiValidator fast = builder.build();
            OpenApiValidator slow = builder.fastPath(false).build();
            for (String value : VALUES) {
                ValidationReport report = fast.validateRequest(post(value));
                assertThat(slow.validateRequest(post(value)))
                        .as("%s on %s", schema, value)
                        .isEqualTo(report);
                if (report.isValid() != whole.validateRequest(post(value)).isValid()) {
                    assertThat(Fixtures.outcome(report))
                            .as("%s on %s", schema, value)
                            .isEqualTo("flaw");
                    hidden++;
                }
            }
        }
        assertThat(hidden).isPositive();
    }

    private String schema(int depth, boolean mayRefer) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return mayRefer && random.nextInt(3) == 0 ? REFERENCE : pick(LEAVES);
        }
        return Pattern.compile("@")
                .matcher(pick(FORMS))
                .replaceAll(slot -> Matcher.quoteReplacement(schema(depth - 1, mayRefer)));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
