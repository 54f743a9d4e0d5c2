package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.messages;
import static io.openapivalidation.Fixtures.parameters;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            schema: {type: [integer, string]} | p=007 | 7
            schema: {oneOf: [{type: integer, maximum: 5}, {type: string, minLength: 3}]} | p=007 | 007
            schema: {enum: [1, 2]} | p=2 | 2
            schema: {maximum: 9.5} | p=9.25 | 9.25
            schema: {oneOf: [{type: integer}, {type: array, items: {type: integer}}]} | p=1&p=2 | [1, 2]
            schema: {type: array, items: {type: integer}}, style: deepObject | p[1]=2&p[0]=1 | [1, 2]
            schema: {type: array, items: {type: integer}}, style: deepObject | p[]=1&p[]=2 | [1, 2]
            schema: {type: array, items: {properties: {a: {type: integer}}}}, style: deepObject | p[][a]=1&p[][a]=2 | [{a=1}, {a=2}]
            schema: {anyOf: [{properties: {gt: {type: integer}}, type: object}, {type: integer}]}, style: deepObject | p=5 | 5
            schema: {type: object, additionalProperties: {type: integer}} | x=1&y=2 | {x=1, y=2}
            schema: {type: object, properties: {page: {type: integer}}}, required: true | '' | {}
            schema: {type: array, items: {type: string}}, style: pipeDelimited | p=a%7Cb | [a, b]
            content: {text/plain: {schema: {type: integer}}} | p=3 | 3
            """)
    void aValidQueryIsConverted(String declaration, String query, String value) {
        OpenApiValidator validator =
                parameters("/", "{name: p, in: query, " + declaration + "}").build();
        Request request = get("/?" + query);
        assertThat(validator.validateRequest(request).violations()).isEmpty();
        assertThat(validator.route(request).parameters(request).query().get("p"))
                .hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            schema: {type: integer} | p=x | Query parameter p must be an integer.
            schema: {type: integer} | p= | Query parameter p must be an integer, but is empty.
            schema: {type: array, items: {type: integer}}, explode: false | p= | Query parameter p[0] must be an integer, but is empty.
            schema: {type: boolean} | p=1 | Query parameter p must be true or false.
            schema: {maximum: 9} | p=10 | Query parameter p must be at most 9.
            schema: {type: string} | p=a&p=a | Query parameter p must be sent only once.
            schema: {type: string} | p=%E9 | Query parameter p must be percent-encoded UTF-8; write a % sign as %25.
            schema: {type: string} | P=1 | Query parameter P is not declared; did you mean p?
            schema: {type: array, items: {type: integer}} | p=1,2 | Query parameter p must be repeated for each item, not separated by commas.
            schema: {anyOf: [{type: integer}, {enum: [last]}]} | p=x | Query parameter p must match one of its 2 alternatives; for the nearest, it must be last.
            schema: {type: array}, explode: false | p=1&p=2 | Query parameter p must be sent once, with its items separated by commas.
            schema: {type: object}, explode: false | p=a | Query parameter p must be names and values in turn, separated by commas.
            schema: {type: array, maxItems: 1}, style: pipeDelimited | p=a%7Cb | Query parameter p must have at most 1 item.
            schema: {type: object}, style: deepObject | p[a]=1&p[a][b]=2 | Query parameter p.a must be sent either as one value or as its properties, not as both.
            schema: {type: object, properties: {a: {}}} | b=1 | Query parameter b is not declared; remove it, or use a.
            """)
    void anInvalidQueryIsExplained(String declaration, String query, String message) {
        OpenApiValidator validator =
                parameters("/", "{name: p, in: query, " + declaration + "}").build();
        assertThat(messages(validator.validateRequest(get("/?" + query)))).containsExactly(message);
    }

    @Test
    void undeclaredParametersPassByOption() {
        assertThat(parameters("/")
                        .additionalParameters(true)
                        .build()
                        .validateRequest(get("/?x=1"))
                        .isValid())
                .isTrue();
        assertThat(faults(parameters("/").alwaysAllowedParameters("x").build().validateRequest(get("/?x=1&y=1"))))
                .containsExactly("additionalParameters /request/query/y");
    }

    @Test
    void allPartsAreReportedTogetherUnlessFailingFastOrAskedForAlone() {
        OpenApiValidator.Builder builder = parameters(
                "/{p}",
                "{name: c, in: cookie, required: true}",
                "{name: H, in: header, required: true}",
                "{name: q, in: query, required: true}",
                "{name: p, in: path, schema: {type: integer}}");
        Request request = Request.builder("GET", "/x").body("unexpected").build();

        assertThat(builder.build().validateRequest(request).violations())
                .extracting(Violation::location)
                .containsExactly(
                        "/request/path/p",
                        "/request/query/q",
                        "/request/header/H",
                        "/request/cookie/c",
                        "/request/body");
        assertThat(faults(builder.build().validateRequest(request, Set.of(RequestPart.HEADERS))))
                .containsExactly("required /request/header/H");
        assertThat(builder.build()
                        .validateRequest(request, Set.of(RequestPart.ROUTE))
                        .isValid())
                .isTrue();
        assertThat(faults(builder.failFast(true).build().validateRequest(request)))
                .containsExactly("type /request/path/p");
    }

    @Test
    void defaultsAreWrittenInTheirParametersStyle() {
        OpenApiValidator validator = parameters(
                        "/",
                        "{name: limit, in: query, schema: {type: integer, default: 20}}",
                        "{name: sent, in: query, schema: {type: string, default: unused}}",
                        "{name: tags, in: query, explode: false, schema: {type: array, default: ['a,b', c d]}}",
                        "{name: f, in: query, style: deepObject, schema: {type: object, default: {x: y}}}",
                        "{name: paging, in: query, schema: {type: object, properties: {page: {type: integer, default: 1}}}}",
                        "{name: X-Ids, in: header, schema: {type: array, items: {type: integer}, default: [1, 2]}}",
                        "{name: theme, in: cookie, schema: {type: string, default: dark}}")
                .build();
        Operation operation = validator.operations().get(0);
        Request filled = operation.withDefaults(get("/?sent=1"));

        assertThat(filled.query()).isEqualTo("sent=1&limit=20&tags=a%2Cb,c%20d&f%5Bx%5D=y&page=1");
        assertThat(validator.validateRequest(filled).violations()).isEmpty();
        assertThat(validator.route(filled).parameters(filled).headers()).isEqualTo(Map.of("X-Ids", List.of(1L, 2L)));
        assertThat(validator.route(filled).parameters(filled).cookies()).isEqualTo(Map.of("theme", "dark"));
        assertThat(operation.withDefaults(filled)).isSameAs(filled);
    }

    @Test
    void aListOfItselfEnds() {
        String list = "{type: array, items: {$ref: '#/paths/~1/get/parameters/0/schema'}}";
        OpenApiValidator validator = parameters("/", "{name: p, in: query, explode: false, schema: " + list + "}")
                .build();
        assertThat(faults(validator.validateRequest(get("/?p=1")))).containsExactly("type /request/query/p/0/0/0/0");
    }

    @Test
    void swaggerListsNestWithTheirOwnSeparators() {
        OpenApiValidator validator = document("2.0", """
                paths: {/: {get: {parameters: [
                  {name: p, in: query, type: array, collectionFormat: pipes, items: {type: array, items: {type: integer}}}]}}}
                """).build();
        Request request = get("/?p=1,2|3");
        assertThat(validator.route(request).parameters(request).query().get("p"))
                .hasToString("[[1, 2], [3]]");
    }
}
