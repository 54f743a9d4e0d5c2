package io.openapivalidation;

import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.ok;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.report.ContractReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestedSchemasTest {

    private static Drift drift(String version, String schema, String value) {
        boolean swagger = version.equals("2.0");
        String body = "schema: {properties: {a: " + schema.replaceAll("@(\\w+)", "{\\$ref: '#/components/schemas/$1'}")
                + "}}";
        String yaml = """
                paths: {/things: {get: {operationId: getThing, responses: {'200': {description: OK, %s}}}}}
                %s
                  Tag: {type: object, properties: {name: {type: string}}}
                  Cat: {type: object, required: [kind], properties: {kind: {enum: [cat]}, lives: {type: integer}}}
                  Dog: {type: object, required: [kind], properties: {kind: {enum: [dog]}}}
                """.formatted(
                        swagger ? body : "content: {application/json: {" + body + "}}",
                        swagger ? "definitions:" : "components:\n schemas:");
        return Drift.of(
                version,
                swagger ? yaml.replace("components/schemas", "definitions") : yaml,
                new Drift.Exchange(get("/things"), ok("{'a':" + value + "}")));
    }

    private static void assertSchema(Drift cured, String version, String expected) {
        boolean swagger = version.equals("2.0");
        cured.assertHas(
                "/paths/~1things/get/responses/200" + (swagger ? "" : "/content/application~1json")
                        + "/schema/properties/a",
                expected.replaceAll(
                        "@(\\w+)", "{\\$ref: '#/" + (swagger ? "definitions" : "components/schemas") + "/$1'}"));
        cured.assertHas(
                swagger ? "/definitions/Tag" : "/components/schemas/Tag",
                "{type: object, properties: {name: {type: string}}}");
    }

    /** An at sign refers to a component. */
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            2.0 | {type: string} | null | {type: string, x-nullable: true}
            2.0 | @Tag | null | {allOf: [@Tag], x-nullable: true}
            3.0.3 | {type: string, enum: [x]} | null | {type: string, nullable: true, enum: [x, null]}
            3.0.3 | @Tag | null | {allOf: [@Tag], nullable: true}
            3.0.3 | {type: array, items: @Tag} | [null] | {type: array, items: {allOf: [@Tag], nullable: true}}
            3.1.0 | {type: string} | null | {type: [string, 'null']}
            3.1.0 | {enum: [x]} | null | {anyOf: [{enum: [x]}, {type: 'null'}]}
            3.2.0 | @Tag | null | {anyOf: [@Tag, {type: 'null'}]}
            3.1.0 | {oneOf: [@Cat, @Dog]} | null | {oneOf: [@Cat, @Dog, {type: 'null'}]}
            3.0.3 | {type: integer, format: int32} | 1.5 | {type: number}
            3.0.3 | {type: string, description: d} | 1 | {oneOf: [{type: string}, {type: integer}], description: d}
            3.1.0 | {type: string} | [true] | {type: [string, array], items: {type: boolean}}
            2.0 | {type: string, description: d} | 1 | {description: d}
            3.0.3 | {required: [b, c]} | {'c':1} | {required: [c]}
            2.0 | {type: object, required: [b]} | {} | {type: object}
            3.0.3 | {additionalProperties: false} | {'b':[{'c':null},{'c':1}]} | {additionalProperties: false, properties: {b: {type: array, items: {type: object, properties: {c: {type: integer, nullable: true}}}}}}
            3.1.0 | {unevaluatedProperties: false} | {'b':{'x@example.org':1}} | {unevaluatedProperties: false, properties: {b: {type: object, additionalProperties: {type: integer}}}}
            3.0.3 | {type: string, format: date-time} | '2026-01-15T12:00:00' | {type: string}
            3.0.3 | {type: integer, format: int32} | 3000000000 | {type: integer, format: int64}
            3.0.3 | {type: string, minLength: 1} | '' | {type: string}
            3.1.0 | {oneOf: [{minimum: 1}, {minimum: 2}]} | 3 | {anyOf: [{minimum: 1}, {minimum: 2}]}
            3.1.0 | {oneOf: [@Dog, {required: [b], properties: {c: {type: string}}}]} | {'b':1,'c':null} | {oneOf: [@Dog, {required: [b], properties: {c: {type: [string, 'null']}}}]}
            3.0.3 | {type: array, items: {type: object, required: [b]}} | [{},'x',null] | {type: array, items: {oneOf: [{type: object}, {type: string}], nullable: true}}
            """)
    void aReportAndARecordingGiveTheSameNarrowEdit(String version, String schema, String value, String expected) {
        assertSchema(drift(version, schema, value).cured(), version, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            2.0 | {enum: [x], x-enum-varnames: [X]} | 'inStock' | {enum: [x, inStock], x-enum-varnames: [X, IN_STOCK]}
            3.1.0 | {const: 1} | 2 | {enum: [1, 2]}
            3.0.3 | {items: {maximum: 5}} | [7,9] | {items: {maximum: 9}}
            3.0.3 | {maxLength: 1} | 'abc' | {maxLength: 3}
            3.0.3 | {oneOf: [@Cat, @Dog]} | {'kind':'sea-lion','fins':4} | {oneOf: [@Cat, @Dog, @SeaLion]}
            3.0.3 | {oneOf: [@Cat, @Dog], discriminator: {propertyName: kind}} | {'kind':'eel'} | {oneOf: [@Cat, @Dog, @Eel], discriminator: {propertyName: kind, mapping: {eel: '#/components/schemas/Eel'}}}
            3.1.0 | {oneOf: [{properties: {b: @Cat}}, {properties: {b: @Dog}}]} | {'b':{'kind':'eel'}} | {oneOf: [{properties: {b: @Cat}}, {properties: {b: @Dog}}, {type: object, required: [b], properties: {b: {type: object, required: [kind], properties: {kind: {type: string, enum: [eel]}}}}}]}
            """)
    void anEditThatNeedsAValueComesFromARecordingOnly(String version, String schema, String value, String expected) {
        Drift drift = drift(version, schema, value);
        assertSchema(drift.curedByRecording(), version, expected);
        assertThat(drift.fromReport().edits()).isEmpty();
        assertThat(drift.fromReport().declined()).singleElement().asString().contains("record them in a HAR file");
    }

    @Test
    void undeclaredPropertiesAreFoundOnlyOnRequest() {
        Drift drift = drift(
                "3.1.0", "{allOf: [@Tag, {properties: {b: {type: object}}}]}", "{'name':'x','b':{'free':1},'c':true}");
        OpenApiValidator sampling = OpenApiValidator.builder()
                .documentText(drift.document())
                .undeclaredPropertiesSampleRate(1)
                .build();
        String expected = "{allOf: [@Tag, {properties: {b: {type: object}, c: {type: boolean}}}]}";

        assertThat(drift.fromRecording().suggest().edits()).isEmpty();
        assertSchema(
                drift.after(drift.fromRecording().undeclaredProperties(true).suggest()), "3.1.0", expected);
        ContractReport report = drift.report(sampling);
        assertThat(report.hasDrift()).isFalse();
        assertThat(report.readyToEnforce(1)).containsExactly("getThing");
        assertSchema(
                drift.after(sampling.suggester()
                        .report(report)
                        .undeclaredProperties(true)
                        .suggest()),
                "3.1.0",
                expected);
    }
}
