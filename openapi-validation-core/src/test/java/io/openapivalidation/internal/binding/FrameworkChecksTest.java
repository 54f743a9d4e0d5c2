package io.openapivalidation.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameworkChecksTest {
    private static final OpenApiValidator VALIDATOR =
            OpenApiValidator.builder().documentText("""
            openapi: 3.0.3
            info: {title: Orders, version: "1"}
            paths:
              /orders:
                post:
                  parameters:
                    - {name: limit, in: query, schema: {type: integer, maximum: 10}}
                    - {name: fields, in: query, schema: {type: string, minLength: 3}}
                    - {name: tag, in: query, schema: {type: array, maxItems: 2, items: {type: string}}}
                    - {name: X-Depth, in: header, schema: {type: integer, maximum: 10}}
                  requestBody:
                    content:
                      application/x-www-form-urlencoded:
                        schema:
                          required: [name]
                          additionalProperties: {maximum: 99}
                          oneOf: [{properties: {size: {type: integer, maximum: 20}}}]
                          not: {required: [gift]}
                          properties:
                            name: {type: string}
                            lines:
                              type: array
                              maxItems: 3
                              items: {type: object,  properties: {count: {type: integer, maximum: 10}}}
                  responses: {"204": {description: Nothing.}}
            """).build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HEADER  | limit                    | limit                    | 11    | /request/query/limit
            HEADER  | limit                    | limit                    | 10    |
            FORM    | !limit                   | limit                    | ''    |
            QUERY   | xDepth                   | xDepth                   | 11    | /request/header/X-Depth
            QUERY   | tag                      | tag                      | a,b,c | /request/query/tag
            QUERY   | fields                   | fields                   | a,b,c |
            FORM    | Lines[0].count           | lines[0].count           | 11    | /request/body/lines/0/count
            FORM    | Lines[0].count           | lines[0].count           | 10    |
            FORM    | Lines[999999999].count   | lines[999999999].count   | 1     | /request/body
            FORM    | Size                     | size                     | 15    |
            HEADER  | size                     | size                     | 25    | /request/body
            FORM    | Gift                     | gift                     | true  | /request/body
            HEADER  | Extra                    | extra                    | 100   | /request/body/extra
            FORM    | Unknown                  | unknown                  | 11    |
            """)
    void aValueMeetsTheSchemaOfWhatItIsBoundTo(
            BoundText.Place sentIn, String sentAs, String name, String value, String location) {
        Request request = Request.builder("POST", "/orders")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .body("name=Rex")
                .build();

        ValidationReport report = FrameworkChecks.ofBoundValues(
                VALIDATOR.route(request), request, List.of(new BoundText(sentIn, sentAs, name, List.of(value), true)));

        assertThat(report.violations())
                .extracting(Violation::location)
                .isEqualTo(Stream.ofNullable(location).toList());
    }

    /** Leaving out a key that a rule looks at would let a form's field past that rule. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a        | {name: p, in: query, schema: {type: integer}}                                                        | p
            /a        | {name: p, in: query, schema: {type: object, properties: {size: {type: integer}}}}                    | size
            /a        | {name: p, in: query, schema: {type: object, additionalProperties: {type: integer}}}                  | any
            /a        | {name: p, in: query, style: deepObject, schema: {type: object, properties: {n: {type: integer}}}}    | p[n]
            /a        | {name: p, in: query, schema: {type: array, items: {type: object, properties: {n: {type: integer}}}}} | p[0].n
            /a        | {name: p, in: query, content: {application/json: {schema: {type: object}}}}                          | p
            /a?mode=1 | {name: p, in: query, schema: {type: integer}}                                                        | mode
            """)
    void aKeyThatCanBreakARuleIsKnownToHaveOne(String path, String parameter, String key) {
        Route route = OpenApiValidator.builder()
                .documentText("""
                        openapi: 3.1.0
                        info: {title: Keys, version: "1"}
                        paths: {"%s": {post: {parameters: [%s]}}}
                        """.formatted(path, parameter))
                .build()
                .route(Request.builder("POST", path).build());

        assertThat(FrameworkChecks.ofQuery(route, key + "=x").isValid()).isFalse();
        assertThat(FrameworkChecks.hasQueryRules(route)).isTrue();
        assertThat(FrameworkChecks.hasQueryRuleFor(route, key)).isTrue();
        assertThat(FrameworkChecks.hasQueryRuleFor(route, "other")).isEqualTo(key.equals("any"));
    }
}
