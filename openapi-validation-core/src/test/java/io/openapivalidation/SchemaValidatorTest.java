package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.document.Issue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaValidatorTest {
    private final SchemaValidator order =
            SchemaValidator.builder().schemaText("""
            properties:
              count: {type: integer, default: 1}
              code: {type: string}
              days: {type: array, items: {type: string, format: date}}
              pay:
                oneOf:
                  - {required: [iban], properties: {iban: {format: iban}, instant: {default: false}}}
                  - {required: [card], properties: {card: {format: pan}, save: {default: true}}}
            """).build();

    @Test
    void violationsPointIntoTheValue() {
        assertThat(faults(order.validate(Map.of("count", "2")))).containsExactly("type /count");
        assertThat(messages(order.validateJson("{")))
                .containsExactly("The value must be valid JSON, but ends too early.");
    }

    @Test
    void coercionReturnsANewValue() {
        Object coerced = order.coerce(Map.of("count", "2", "code", 7, "days", "2024-05-31"));
        assertThat(coerced).isEqualTo(Map.of("count", 2L, "code", "7", "days", List.of("2024-05-31")));
        assertThat(order.validate(coerced).isValid()).isTrue();
    }

    @Test
    void defaultsComeFromTheMatchingBranch() {
        assertThat(order.withDefaults(Map.of("pay", Map.of("card", "1"))))
                .isEqualTo(Map.of("count", 1L, "pay", Map.of("card", "1", "save", true)));
    }

    @Test
    void formatsAreLocated() {
        assertThat(order.formatLocations(Map.of("days", List.of("a", "b"), "pay", Map.of("card", "1"))))
                .isEqualTo(Map.of("date", List.of("/days/0", "/days/1"), "pan", List.of("/pay/card")));
    }

    @Test
    void aComponentKeepsItsDocumentsDialect() {
        OpenApiValidator validator = bodySchema("3.0.3", "{}", "Word: {type: string, nullable: true}")
                .build();
        assertThat(validator.schema("Word").validate(null).isValid()).isTrue();
        assertThat(validator.schema("Word").validate(1).isValid()).isFalse();
        assertThatThrownBy(() -> validator.schema("word")).hasMessageEndingWith("did you mean Word?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            DRAFT_6 | {if: true, then: false, const: 1} | 1 | 2
            DRAFT_7 | {items: [{type: string}], additionalItems: false} | ["a"] | ["a",1]
            DRAFT_2019_09 | {$recursiveAnchor: true, type: array, items: {$recursiveRef: '#'}} | [[]] | [[1]]
            """)
    void theDraftsBetweenAreRead(SchemaValidator.Draft draft, String schema, String good, String bad) {
        SchemaValidator validator =
                SchemaValidator.builder().draft(draft).schemaText(schema).build();
        assertThat(validator.validateJson(good).isValid()).isTrue();
        assertThat(validator.validateJson(bad).isValid()).isFalse();
    }

    @Test
    void aBareSchemaWarnsOfWhatItLeavesUnchecked() {
        SchemaValidator.Builder builder = SchemaValidator.builder()
                .schemaText(
                        "properties: {a: {type: strng}, b: {type: [string, nul]}, c: {format: emial}, d: {format: country-code}}");

        assertThat(builder.build().warnings())
                .extracting(Issue::pointer)
                .containsExactlyInAnyOrder(
                        "/properties/a/type", "/properties/b/type/1", "/properties/c/format", "/properties/d/format");
        assertThat(builder.extraFormats(true).build().warnings()).hasSize(3);
    }

    @Test
    void aBareSchemaMayBeOfOpenApi30() {
        SchemaValidator schema = SchemaValidator.builder()
                .schemaText("{type: integer, nullable: true, minimum: 1, exclusiveMinimum: true}")
                .draft(SchemaValidator.Draft.OPENAPI_3_0)
                .build();

        assertThat(Stream.of(null, 1, 2).map(value -> schema.validate(value).isValid()))
                .containsExactly(true, false, true);
    }
}
