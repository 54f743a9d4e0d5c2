package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingWarningsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            '/a/{*x}': {get: {parameters: [{name: x, in: path, required: true, schema: {}}]}} | slash as %2F
            '/{x=a/*}': {get: {parameters: [{name: x, in: path, required: true, schema: {}}]}} | slash as %2F
            '/{x}': {get: {parameters: [{name: x, in: path, required: true, schema: {}, x-multi-segment: true}]}} | slash as %2F
            '/{x:[0-9]{2}}': {get: {parameters: [{name: x, in: path, required: true, schema: {}}]}} | a pattern
            '/a?b={x}': {get: {parameters: [{name: x, in: path, required: true, schema: {}}]}} | in: query
            '/a#b': {get: {}} | merge the operations
            /a: {get: {parameters: [{name: x, in: query, schema: {type: array, items: {type: object}}}]}} | content: application/json
            /a: {get: {parameters: [{name: x, in: query, style: deepObject, schema: {}}, {name: 'x[y]', in: query, schema: {}}]}} | object's properties
            /a: {put: {requestBody: {content: {image/png: {schema: {type: string, format: byte}}}}}} | leave the schema out
            /a: {put: {requestBody: {content: {'*/*': {schema: {type: array, enum: [a]}}}}}} | move it under items
            /a: {put: {requestBody: {content: {'*/*': {schema: {oneOf: [$ref: '#/components/schemas/A', $ref: '#/components/schemas/B']}}}}}} | repeat the discriminator
            /a: {put: {requestBody: {content: {'*/*': {schema: {oneOf: [$ref: '#/components/schemas/C'], discriminator: {propertyName: t}}}}}}} | under required
            /a: {} | no operations
            """)
    void aReadingBeyondTheSpecificationGetsOneWarningWithTheStandardWay(String path, String remedy) {
        OpenApiDocument document = DocumentReader.builder()
                .build()
                .readText("""
                openapi: 3.1.0
                info: {title: Test, version: '1'}
                paths: {%s}
                components:
                  schemas:
                    Parent: {required: [t], discriminator: {propertyName: t}}
                    A: {allOf: [$ref: '#/components/schemas/Parent']}
                    B: {allOf: [$ref: '#/components/schemas/Parent']}
                    C: {type: object}
                """.formatted(path))
                .value()
                .orElseThrow();
        assertThat(DocumentValidator.validate(document).issues())
                .filteredOn(issue -> !issue.message().contains("swagger-parser"))
                .singleElement()
                .satisfies(issue -> {
                    assertThat(issue.severity()).isEqualTo(Issue.Severity.WARNING);
                    assertThat(issue.message()).contains(remedy);
                });
    }
}
