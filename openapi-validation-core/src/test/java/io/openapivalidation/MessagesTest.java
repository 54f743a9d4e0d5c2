package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.messages;
import static io.openapivalidation.Fixtures.parameters;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {type: string} | 1 | a must be a string, but is a number.
            {type: integer} | 1.5 | a must be an integer, but has a fraction.
            {type: [number, 'null']} | [] | a must be a number or null, but is an array.
            {enum: [red, dark blue, '1', 2]} | 'x' | a must be one of red, 'dark blue', '1' or 2.
            {const: 2} | 3 | a must be 2.
            {minimum: 1.5} | 1 | a must be at least 1.5.
            {exclusiveMaximum: 1e3} | 1000 | a must be less than 1000.
            {multipleOf: 2} | 9007199254740993 | a must be a multiple of 2.
            {minLength: 1} | '' | a must not be empty.
            {maxLength: 1} | 'ab' | a must have at most 1 character.
            {pattern: '^[a-z]+$'} | '1' | a must match the pattern '^[a-z]+$'.
            {minItems: 2} | [1] | a must have at least 2 items.
            {uniqueItems: true} | [{'x':1,'y':2},{'y':2.0,'x':1}] | a must not hold the same item twice.
            {contains: {const: 1}} | [2] | a must have at least 1 item matching {"const":1}.
            {required: [b]} | {} | a.b is required, but is missing.
            {dependentRequired: {b: [c, d]}} | {'b':1,'d':1} | a.c is required when b is sent.
            {properties: {name: {}}, additionalProperties: false} | {'nmae':1} | a.nmae is not a known property; did you mean name?
            {properties: {id: {}, name: {}}, additionalProperties: false} | {'colour':1} | a.colour is not a known property; remove it, or use id or name.
            {allOf: [{properties: {name: {}}}], unevaluatedProperties: false} | {'Name':1} | a.Name is not a known property; did you mean name?
            {propertyNames: {maxLength: 2}} | {'abc':1} | a.abc is not an allowed name; a name must have at most 2 characters.
            {not: {required: [b, c]}} | {'b':1,'c':1} | a must not have b and c together.
            {readOnly: true} | 1 | a is read-only; leave it out of requests.
            {anyOf: [{type: string}, {type: 'null'}]} | true | a must be a string or null, but is a boolean.
            {oneOf: [{minimum: 1}, {minimum: 2}]} | 3 | a must match only one of its 2 alternatives, but matches alternatives 1 and 2.
            {allOf: [{type: string}, {type: string}]} | 3 | a must be a string, but is a number.
            {} | {'b':1,'b':2} | a.b must be sent only once.
            """)
    void eachKeywordSaysWhatToDo(String schema, String value, String message) {
        OpenApiValidator validator =
                bodySchema("3.1.0", "{properties: {a: " + schema + "}}").build();
        assertThat(messages(validator.validateRequest(post("{'a':" + value + "}"))))
                .containsExactly(message);
    }

    @Test
    void aViolationPointsIntoTheExchangeAndTheDocument() {
        OpenApiValidator validator = bodySchema(
                        "3.0.3",
                        "{$ref: '#/components/schemas/Pet'}",
                        "Pet: {properties: {tags: {items: {type: string}}}}")
                .build();
        assertThat(validator.validateRequest(post("{'tags':[1]}")).toJson()).isEqualTo("""
                {"valid":false,"operationId":"addThing","violations":[{"code":"INVALID_BODY",\
                "location":"/request/body/tags/0","keyword":"type","message":"tags[0] must be a string, but is a number.",\
                "specRef":"#/components/schemas/Pet/properties/tags/items/type","causes":[]}]}""");
    }

    @Test
    void aFailedChoiceListsItsNearestMissFirst() {
        OpenApiValidator validator = bodySchema(
                        "3.1.0",
                        "{oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Transfer'}]}",
                        "Card: {properties: {kind: {const: card}}}",
                        "Transfer: {required: [account, bank], properties: {kind: {const: transfer}}}")
                .build();
        Violation choice = validator
                .validateRequest(post("{'kind':'transfer'}"))
                .violations()
                .get(0);

        assertThat(choice.message())
                .isEqualTo(
                        "The body must match one of Card or Transfer; for Transfer, account is required, but is missing.");
        assertThat(choice.causes())
                .extracting(Violation::location)
                .containsExactly("/request/body/account", "/request/body/bank", "/request/body/kind");
    }

    @Test
    void aLongChoiceNamesOnlyTheBranchesThatMatter() {
        OpenApiValidator validator = bodySchema("3.1.0", """
                {oneOf: [{title: A, required: [a]}, {title: B, required: [b]}, {title: C, required: [c]}, \
                {title: D, required: [d]}, {title: E, required: [e, f], properties: {e: {}, g: {}}}]}""").build();

        assertThat(messages(validator.validateRequest(post("{'e':1,'g':1}"))))
                .containsExactly(
                        "The body must match one of its 5 alternatives; for E, f is required, but is missing.");
        assertThat(messages(validator.validateRequest(post("{'b':1,'d':1}"))))
                .containsExactly("The body must match only one of its 5 alternatives, but matches B and D.");
    }

    @Test
    void jsonOfAnotherMediaTypeIsNamedAndCheckedAllTheSame() {
        OpenApiValidator.Builder builder = bodySchema("3.1.0", "{required: [a]}");
        Request request = Request.builder("POST", post("{}").url())
                .header("Content-Type", "application/problem+json; token=s3cret")
                .body("{}")
                .build();

        assertThat(messages(builder.build().validateRequest(request)))
                .containsExactly(
                        "Header Content-Type must be application/json, but is application/problem+json.",
                        "a is required, but is missing.");
        assertThat(builder.rule(Rule.of(Rule.Level.IGNORE).keyword("content"))
                        .build()
                        .validateRequest(request)
                        .isValid())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'a':'s3cret'}", "{'a':s3cret}", "{} s3cret", "{'kind':'s3cret'}", "'s3cret'"})
    void noReportRepeatsASubmittedValue(String body) {
        OpenApiValidator validator = bodySchema(
                        "3.1.0",
                        "{type: object, properties: {a: {enum: [x], format: uuid, pattern: x}}, discriminator: {propertyName: kind}, oneOf: [{$ref: '#/components/schemas/A'}]}",
                        "A: {}")
                .build();
        ValidationReport report = validator.validateRequest(post(body));
        assertThat(report.isValid()).isFalse();
        assertThat(report.toJson()).doesNotContain("s3cret");
    }

    @Test
    void namesFromARequestAreEscapedAndCutShort() {
        OpenApiValidator validator = parameters("/").build();
        assertThat(messages(validator.validateRequest(get("/?a%0Ab=1&" + "x".repeat(5000) + "=1"))))
                .containsExactly(
                        "Query parameter a\\u000ab is not declared; remove it.",
                        "Query parameter " + "x".repeat(64) + "... is not declared; remove it.");
    }
}
