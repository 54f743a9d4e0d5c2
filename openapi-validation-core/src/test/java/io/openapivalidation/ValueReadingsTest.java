package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.outcome;
import static io.openapivalidation.Fixtures.outcomeInBothEngines;
import static io.openapivalidation.Fixtures.parameters;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueReadingsTest {
    private static final String ROW =
            "{type: object, required: [f], properties: {f: {type: string}, n: {type: integer}}}";

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            oneOf | Card Wire | {'t': 'Card'} | valid
            anyOf | Card Wire | {'t': 'Wire', 'days': 'x'} | type /request/body/days
            oneOf | Card Wire | {'t': 'Fast', 'fee': 'x'} | type /request/body/fee
            oneOf | Pay Wire Fast | {'fee': 1, 't': 'Fast'} | valid
            oneOf | Card Fast | {'t': 'Wire'} | discriminator /request/body/t
            oneOf | Card Wire | {} | discriminator /request/body/t
            oneOf | Card Wire | {'t': {}} | discriminator /request/body/t
            oneOf | Card Wire | 1 | oneOf /request/body
            oneOf | Card Cash | {'t': 'card'} | valid
            """)
    void branchesInheritTheirParentsDiscriminator(String keyword, String names, String body, String expected) {
        String branches = Arrays.stream(names.split(" ", -1))
                .map(name -> "{$ref: '#/components/schemas/" + name + "'}")
                .collect(Collectors.joining(", "));
        OpenApiValidator.Builder builder = bodySchema(
                "3.0.3",
                "{" + keyword + ": [" + branches + "]}",
                "Pay: {type: object, required: [t], discriminator: {propertyName: t}}",
                "Card: {allOf: [{$ref: '#/components/schemas/Pay'}]}",
                "Cash: {allOf: [{$ref: '#/components/schemas/Pay'}, {required: [coins]}]}",
                "Wire: {allOf: [{$ref: '#/components/schemas/Pay'}, {properties: {days: {type: integer}}}]}",
                "Fast: {allOf: [{$ref: '#/components/schemas/Wire'}, {properties: {fee: {type: integer}}}]}");
        assertThat(outcomeInBothEngines(builder, post(body))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {'a': 1} | valid
            {'a': 1, 't': null} | valid
            {'a': 1, 'b': 1} | oneOf /request/body
            {'a': 1, 'b': 1, 't': 'B'} | valid
            {'a': 1, 't': 'C'} | discriminator /request/body/t
            """)
    void anOptionalDiscriminatorThatIsAbsentLeavesTheChoiceToOneOf(String body, String expected) {
        OpenApiValidator.Builder builder = bodySchema(
                "3.0.3",
                "{oneOf: [{$ref: '#/components/schemas/A'}, {$ref: '#/components/schemas/B'}], discriminator: {propertyName: t}}",
                "A: {required: [a]}",
                "B: {required: [b]}");
        assertThat(outcomeInBothEngines(builder, post(body))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {type: array, enum: [a, bb], items: {maxLength: 1}} | ['a', 'a'] | valid
            {type: array, enum: [a, bb], items: {maxLength: 1}} | ['a', 'c'] | enum /request/body/1
            {type: array, enum: [a, bb], items: {maxLength: 1}} | ['bb'] | maxLength /request/body/0
            {type: array, enum: [[a]]} | ['a', 'a'] | enum /request/body
            {type: [array, string], enum: [a]} | ['a'] | enum /request/body
            """)
    void anEnumOfScalarsOnAnArrayMeansItsItems(String schema, String body, String expected) {
        assertThat(outcomeInBothEngines(bodySchema("3.1.0", schema), post(body)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "image/png, !!, valid",
        "image/png, !!!!!, maxLength /request/body",
        "text/plain, !!, format /request/body"
    })
    void theFormatByteMeansRawBytesOutsideJsonAndText(String type, String body, String expected) {
        OpenApiValidator.Builder builder = document(
                "3.0.3",
                "paths: {/things: {post: {requestBody: {content: {'*/*': {schema: {type: string, format: byte, maxLength: 4}}}}}}}");
        assertThat(outcomeInBothEngines(builder, post(type, body))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            rows[0][f]=a&rows[1].f=b&rows[1].n=2 | valid
            rows[][f]=a&rows[][f]=b | valid
            rows=[{"f":"a"}] | valid
            rows[0]={"f":"a"} | valid
            rows[0].f=a&rows[1].n=2 | required /request/query/rows/1/f
            rows[0].f=a&rows[0][f]=b | syntax /request/query/rows/0/f
            rows[0].f=a&rows={"f":"a"} | syntax /request/query/rows
            rows[0]..f=a | syntax /request/query/rows
            flat={"f":"a"},{"f":"b","n":"x"} | type /request/query/flat/1/n
            row.f=a&row[n]=1&list[0].f=a | valid
            row.f=a&row.n=x | type /request/query/find/row/n
            row.f=a&row={"f":"a"} | syntax /request/query/find/row
            find={"row":{}} | required /request/query/find/row/f
            find[row][f]=a | valid
            find.row.f=a&row.f=b | syntax /request/query/find
            deep[row].f=a&deep.row.n=x | type /request/query/deep/row/n
            deep[row]={"f":"a"} | valid
            deep[own]=x&deep[row][f]=a | valid
            rowdy.f=a | additionalParameters /request/query/rowdy.f
            """)
    void nestedValuesInAQueryMayHaveBracketsDotsOrJson(String query, String expected) {
        assertThat(outcomeInBothEngines(nested(), get("/a?" + query))).isEqualTo(expected);
    }

    @Test
    void aKeyThatIsNestedTooDeeplyIsRefused() {
        assertThat(faults(nested().build().validateRequest(get("/a?rows" + "[0].f".repeat(5000) + "=1"))))
                .containsExactly("limit /request/query/rows");
    }

    private static OpenApiValidator.Builder nested() {
        return parameters(
                "/a",
                "{name: rows, in: query, schema: {type: array, items: %s}}".formatted(ROW),
                "{name: flat, in: query, explode: false, schema: {type: array, items: %s}}".formatted(ROW),
                "{name: find, in: query, schema: {properties: {row: %s, list: {type: array, items: %s}}}}"
                        .formatted(ROW, ROW),
                "{name: deep, in: query, style: deepObject, schema: {additionalProperties: false, properties: {row: %s}}}"
                        .formatted(ROW),
                "{name: 'deep[own]', in: query}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            If-Match | "a,b", "c\\",d" | 2
            If-Match | "a,b | 2
            Set-Cookie | a=1; Expires=Wed, 08 Jan 2031 | 1
            """)
    void aHeaderIsNotSplitInsideQuotesOrACookie(String name, String value, int items) {
        OpenApiValidator validator = parameters(
                        "/a",
                        "{name: " + name
                                + ", in: header, schema: {type: array, minItems: %d, maxItems: %d}}"
                                        .formatted(items, items))
                .build();
        assertThat(outcome(validator.validateRequest(
                        Request.builder("GET", "/a").header(name, value).build())))
                .isEqualTo("valid");
    }

    @Test
    void yamlKeepsControlCharactersAndReadsAnEscapedSlash() {
        String odd = "a\u0080\u0085\u2028\uF8F0\uF8F10041b";
        OpenApiValidator validator = bodySchema("3.1.0", "{enum: [\"" + odd + "\", \"c\\/d\", 'e\\/f', \"g\\\\/h\"]}")
                .build();
        assertThat(List.of(odd, "c/d", "e\\/f", "g\\/h"))
                .allSatisfy(text -> assertThat(outcome(validator.validateRequest(Request.builder("POST", "/things")
                                .bodyValue(text)
                                .build())))
                        .isEqualTo("valid"));
        assertThatThrownBy(OpenApiValidator.builder().documentText("openapi: 3.1.0\nx-a: b\u0001")::build)
                .hasMessageContaining(":2: ")
                .hasMessageContaining("control character");
    }
}
