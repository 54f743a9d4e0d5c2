package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.ok;
import static io.openapivalidation.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrippingTest {

    private static Operation returning(String schema) {
        return bodySchema("3.1.0", schema).build().operations().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {properties: {a: {}}} | {'a':1.50,'b':2} | {'a':1.50}
            {items: {properties: {a: {}, s: {writeOnly: true}}}} | [{'s':1,'a':1E400}] | [{'a':1E400}]
            {allOf: [{properties: {a: {}}}, {properties: {b: {}}}]} | {'a':1,'b':2,'c':3} | {'a':1,'b':2}
            {properties: {meta: {type: object}}} | {'meta':{'x':{'y':1}},'z':1} | {'meta':{'x':{'y':1}}}
            {additionalProperties: {properties: {a: {}}}} | {'k':{'a':1,'b':2}} | {'k':{'a':1}}
            {additionalProperties: false} | {'a':1} | {}
            {required: [a], properties: {b: {}}} | {'a':1,'c':1} | {'a':1}
            {oneOf: [{required: [a], properties: {x: {}}}, {required: [b], properties: {y: {}}, additionalProperties: true}]} | {'a':1,'x':1,'y':1} | {'a':1,'x':1}
            {anyOf: [{properties: {s: {writeOnly: true}}}, {type: object}]} | {'s':1,'t':1} | {'t':1}
            {oneOf: [{required: [a], properties: {s: {writeOnly: true}}}, {required: [b], properties: {s: {}}}]} | {'s':1} | {}
            """)
    void undeclaredAndWriteOnlyPropertiesGo(String schema, String sent, String kept) {
        Response stripped = returning(schema).stripProperties(ok(sent)).orElseThrow();
        assertThat(text(stripped)).isEqualTo(kept.replace('\'', '"'));
        assertThat(stripped.headers().all("Content-Length")).containsExactly(Integer.toString(kept.length()));
    }

    @Test
    void aCleanResponseIsUntouchedAndAnUnreadableOneIsWithheld() {
        Operation operation = returning("{properties: {a: {}}}");
        Response clean = ok("{ 'a': 1 }");
        assertThat(operation.stripProperties(clean)).containsSame(clean);
        assertThat(operation.stripProperties(ok("{'a':"))).isEmpty();
        assertThat(operation.stripProperties(Response.builder(200)
                        .header("Content-Type", "application/json")
                        .body(new Body.Omitted())
                        .build()))
                .isEmpty();
    }
}
