package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private final Operation pets = document("3.1.0", """
            paths:
              /pets:
                get:
                  responses:
                    '404': {content: {application/json: {schema: {required: [a]}, example: {stale: true}}}}
                    '200':
                      headers: {X-Total: {required: true, schema: {type: integer, minimum: 3}}}
                      content:
                        text/csv: {example: 'name,age'}
                        application/json: {schema: {type: array}, examples: {one: {value: [1.50]}, two: {value: '[1, 2]'}}}
            """).build().operations().get(0);

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            Accept | */* | 200 | [1.50]
            Accept | application/json;q=0.5, text/* | 200 | name,age
            Prefer | example="two" | 200 | [1, 2]
            Prefer | code=404, example=none | 404 | {"a":"string"}
            Prefer | code=418 | 200 | [1.50]
            """)
    void theRequestChooses(String header, String value, int status, String body) {
        Response example = pets.exampleResponse(
                        Request.builder("GET", "/pets").header(header, value).build())
                .orElseThrow();
        assertThat(example.status()).isEqualTo(status);
        assertThat(text(example)).isEqualTo(body);
        assertThat(pets.validateResponse(example).violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: string, pattern: '^ORD-[0-9]{4}(x|y)+$', minLength: 12}",
                "{type: number, exclusiveMinimum: 0.1, exclusiveMaximum: 0.2}",
                "{type: integer, minimum: 100, multipleOf: 7}",
                "{type: array, minItems: 3, uniqueItems: true, items: {type: string}}",
                "{type: object, minProperties: 2, additionalProperties: {format: date-time, type: string}}",
                "{required: [id, secret], properties: {id: {type: string, format: uuid}, secret: {writeOnly: true}}}",
                "{$ref: '#/components/schemas/Tree'}",
                "{$ref: '#/components/schemas/Pet'}",
                "{$ref: '#/components/schemas/Cat'}"
            })
    void aBuiltExampleIsValid(String schema) {
        Operation operation = bodySchema(
                        "3.1.0",
                        schema,
                        "Tree: {type: object, required: [children], properties: {children: {type: array, items: {$ref: '#/components/schemas/Tree'}}}}",
                        "Pet: {type: object, discriminator: {propertyName: kind}, oneOf: [{$ref: '#/components/schemas/Cat'}]}",
                        "Cat: {allOf: [{$ref: '#/components/schemas/Pet'}], required: [lives]}")
                .build()
                .operations()
                .get(0);
        Response example = operation.exampleResponse(get("/things")).orElseThrow();
        assertThat(text(example)).isNotEqualTo("null");
        assertThat(operation.validateResponse(example).violations()).isEmpty();
    }
}
