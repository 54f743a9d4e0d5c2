package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.ok;
import static io.openapivalidation.Fixtures.outcome;
import static io.openapivalidation.Fixtures.outcomeInBothEngines;
import static io.openapivalidation.Fixtures.parameters;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.document.Issue;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.spi.SecurityHandler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToleratedFlawsTest {
    private static final String GONE = "{$ref: '#/gone'}";

    private static OpenApiValidator.Builder tolerant(String version, String yaml) {
        return document(version, yaml.replace("GONE", GONE)).tolerateFlaws(true);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {properties: {a: GONE, b: {type: integer}}} | {'b': 1} | valid
            {properties: {a: GONE, b: {type: integer}}} | {'a': [1]} | flaw
            {properties: {a: GONE, b: {type: integer}}} | {'a': 1, 'b': 'x'} | type /request/body/b, flaw
            {items: GONE} | [] | valid
            {allOf: [GONE, {required: [a]}]} | {} | required /request/body/a, flaw
            {not: GONE} | 1 | flaw
            {not: {not: GONE}} | 1 | flaw
            {not: {required: [b], properties: {a: GONE}}} | {'a': 1} | valid
            {oneOf: [GONE, {type: integer}]} | 1 | flaw
            {oneOf: [{required: [x], properties: {a: GONE}}, {required: [a]}]} | {'a': 1} | valid
            {anyOf: [{type: integer}, GONE]} | 1 | valid
            {anyOf: [{type: integer}, GONE]} | 'x' | flaw
            {if: GONE, then: false, else: false} | 1 | flaw
            {contains: GONE, maxContains: 1} | [1, 2] | flaw
            {allOf: [GONE], unevaluatedProperties: false} | {'a': 1} | flaw
            {properties: {a: GONE}, unevaluatedProperties: false} | {'a': 1, 'b': 1} | unevaluatedProperties /request/body/b, flaw
            {$dynamicRef: '#nowhere'} | 1 | flaw
            {$ref: 'missing.yaml#/A'} | 1 | flaw
            {pattern: '(', maxLength: 2} | 'ab' | flaw
            {pattern: '(', maxLength: 2} | 'abc' | maxLength /request/body, flaw
            {pattern: '('} | 1 | valid
            {patternProperties: {'(': {type: integer}}, additionalProperties: false} | {'a': 'x'} | flaw
            {oneOf: [{$ref: '#/components/schemas/A'}], discriminator: {propertyName: t, mapping: {old: Old}}} | {'t': 'old'} | flaw
            {oneOf: [{$ref: '#/components/schemas/A'}], discriminator: {propertyName: t, mapping: {old: Old}}} | {'t': 'A', 'n': 1} | valid
            {oneOf: [{$ref: '#/components/schemas/A'}], discriminator: {propertyName: t, mapping: {old: Old}}} | {'t': 'A'} | required /request/body/n
            {oneOf: [{$ref: '#/components/schemas/A'}, {$ref: '#/components/schemas/B'}], discriminator: {propertyName: t}} | {'t': 'B'} | flaw
            """)
    void aFlawInASchemaCostsOnlyTheValuesThatReachIt(String schema, String body, String expected) {
        OpenApiValidator.Builder builder = bodySchema("3.1.0", schema.replace("GONE", GONE), "A: {required: [n]}");
        assertThatThrownBy(builder::build).isInstanceOf(InvalidDocumentException.class);
        assertThat(outcomeInBothEngines(builder.tolerateFlaws(true), post(body)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            GONE | ?n=1&other=1 | flaw
            GONE | ?n=x | type /request/query/n, flaw
            {name: q, in: query, schema: GONE} | ?n=1 | valid
            {name: q, in: query, schema: GONE} | ?q=1&q=2 | flaw
            {name: q, in: query, schema: GONE} | ?page=1 | flaw
            {name: q, in: query, schema: GONE} | ?q=1&page=1 | additionalParameters /request/query/page, flaw
            {name: q, in: query, required: true, schema: GONE} | ?n=1 | required /request/query/q
            {name: q, in: query, style: deepObject, schema: GONE} | ?q[a]=1 | flaw
            {name: q, in: query, content: {application/json: GONE}} | ?q=1 | flaw
            {name: q, in: query, schema: {type: string, pattern: '['}} | ?q=1 | flaw
            """)
    void aFlawInAParameterLeavesTheOthersChecked(String parameter, String query, String expected) {
        OpenApiValidator.Builder builder =
                parameters("/a", parameter.replace("GONE", GONE), "{name: n, in: query, schema: {type: integer}}");
        assertThat(outcomeInBothEngines(builder.tolerateFlaws(true), get("/a" + query)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            3.1.0 | requestBody: GONE | text/csv
            3.2.0 | requestBody: {content: {application/json: GONE}} | application/json
            3.1.0 | requestBody: {content: {'*/*': {schema: GONE}}} | application/xml
            3.1.0 | requestBody: {content: {'*/*': {schema: GONE}}} | text/plain
            3.1.0 | requestBody: {content: {'*/*': {schema: GONE}}} | application/x-www-form-urlencoded
            3.1.0 | requestBody: {content: {'*/*': {schema: {type: string, pattern: '('}}}} | text/plain
            3.1.0 | requestBody: {content: {'*/*': {schema: {properties: {a: GONE}}}}} | application/x-www-form-urlencoded
            2.0 | parameters: [GONE] | application/json
            """)
    void aBodyThatAFlawHidesIsCountedInAnyMediaType(String version, String field, String type) {
        OpenApiValidator.Builder builder = tolerant(version, "paths: {/things: {post: {" + field + "}}}");
        assertThat(outcomeInBothEngines(builder, post(type, "a=1&a=2"))).isEqualTo("flaw");
    }

    @Test
    void aFlawedResponseOrHeaderIsCountedAndNeverStripped() {
        Operation operation = tolerant("3.1.0", """
                paths:
                  /a:
                    get:
                      responses:
                        '200': {content: {application/json: {schema: {allOf: [GONE, {properties: {a: {}}}]}}}}
                        '201': GONE
                        '202': {headers: {X-Id: GONE}}
                """).build().operations().get(0);
        assertThat(outcome(operation.validateResponse(
                        Response.builder(201).body("x").build())))
                .isEqualTo("flaw");
        assertThat(outcome(operation.validateResponse(Response.builder(202)
                        .header("X-Id", "1")
                        .header("X-Id", "2")
                        .build())))
                .isEqualTo("flaw");
        assertThat(outcome(operation.validateResponse(Response.builder(203).build())))
                .isEqualTo("responses /response/status");
        assertThat(operation.stripProperties(ok("{'a': 1, 'secret': 2}"))).isEmpty();
    }

    @Test
    void aPathThatCannotBeReadIsUncheckedAndNotTakenForAnother() {
        OpenApiValidator validator = tolerant("3.1.0", """
                paths:
                  /pets/mine: GONE
                  /pets/{id}: {put: {parameters: [{name: id, in: path, schema: {type: integer}}]}, delete: GONE}
                """).build();
        Request request = Request.builder("PUT", "/pets/mine?x=1").body("x").build();
        assertThat(validator.validateRequest(request).operationId()).contains("* /pets/mine");
        assertThat(outcome(validator.validateRequest(request))).isEqualTo("flaw");
        assertThat(outcome(validator.validateResponse(request, ok("1")))).isEqualTo("flaw");
        assertThat(outcome(validator.validateRequest(
                        Request.builder("DELETE", "/pets/1").build())))
                .isEqualTo("flaw");
        assertThat(validator.operations())
                .extracting(operation -> operation.flaws().size())
                .containsExactly(1, 0, 1);
    }

    @Test
    void eachOperationKnowsTheFlawsThatItReaches() {
        OpenApiValidator validator = tolerant("3.1.0", """
                paths:
                  /a: {get: {responses: {'200': {content: {'*/*': {schema: {$ref: '#/components/schemas/A'}}}}}}}
                  /b: {get: {security: [{nobody: []}], parameters: [{name: q, in: query, schema: {$ref: '#/components/schemas/B'}}]}}
                  /c: {get: {callbacks: {done: GONE}}}
                components:
                  schemas:
                    A: {items: {$ref: '#/components/schemas/B'}}
                    B: {properties: {a: {$ref: '#/components/schemas/A'}, code: {pattern: '('}}}
                    Unused: GONE
                """).build();
        String pattern = "/components/schemas/B/properties/code/pattern";
        assertThat(validator.operations())
                .extracting(operation ->
                        operation.flaws().stream().map(Issue::pointer).toList())
                .containsExactly(List.of(pattern), List.of("/paths/~1b/get/security/0/nobody", pattern), List.of());
        assertThat(validator.flaws()).hasSize(3);
        assertThat(validator.warnings()).hasSize(4).containsAll(validator.flaws());
    }

    @Test
    void anUndefinedSchemeIsUncheckedButLeadsPastNoHandler() {
        OpenApiValidator.Builder builder = tolerant("3.1.0", """
                paths:
                  /either: {get: {security: [{nobody: []}, {key: []}]}}
                  /both: {get: {security: [{nobody: [], key: []}]}}
                  /only: {get: {security: [{nobody: []}]}}
                components: {securitySchemes: {key: {type: apiKey, in: query, name: key}}}
                """);
        OpenApiValidator open = builder.build();
        assertThat(outcome(open.validateRequest(get("/either")))).isEqualTo("flaw");
        assertThat(outcome(open.validateRequest(get("/either?key=1")))).isEqualTo("valid");
        assertThat(outcome(open.validateRequest(get("/both?key=1")))).isEqualTo("flaw");
        assertThat(open.validateRequest(get("/both")).status()).isEqualTo(401);

        OpenApiValidator judged = builder.securityHandler(
                        "key",
                        (key, scopes, request) -> key.equals("good")
                                ? SecurityHandler.Decision.ALLOW
                                : SecurityHandler.Decision.UNAUTHORIZED)
                .build();
        assertThat(outcome(judged.validateRequest(get("/either?key=good")))).isEqualTo("valid");
        assertThat(List.of("/either", "/either?key=bad", "/both?key=good"))
                .allSatisfy(url ->
                        assertThat(judged.validateRequest(get(url)).status()).isEqualTo(401));
        assertThat(judged.operations())
                .extracting(Operation::hasSecurityHandler)
                .containsExactly(true, true, false);
        assertThat(judged.operations().get(0).securitySchemes()).containsExactly("nobody", "key");
    }

    @Test
    void operationsThatAreMissingOrIgnoredGetAWarning() {
        assertThat(document("2.0", "paths: {}\nx-ms-paths: {'/a?x': {get: {}}}")
                        .build()
                        .warnings())
                .extracting(Issue::pointer)
                .containsExactly("/x-ms-paths", "/paths");
    }
}
