package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.outcome;
import static io.openapivalidation.Fixtures.parameters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.spi.Format;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathReadingsTest {

    /** Returns a document with a GET, named like its key, for each key. */
    private static OpenApiValidator.Builder paths(String... keys) {
        return document(
                "3.1.0",
                Arrays.stream(keys)
                        .map(key -> "'%s': {get: {operationId: '%s'}}".formatted(key, key))
                        .collect(Collectors.joining(", ", "paths: {", "}")));
    }

    private static String idOf(OpenApiValidator validator, String url) {
        return validator.operation("GET", url).map(Operation::id).orElse("none");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            /a/{*x} | /a/b/c%20d;v=1/e | {x=b/c d/e}
            /a/{*x} | /a | {x=}
            /a/{*x} | /a/b/ | {x=b/}
            /a/{x+} | /a | none
            /a/{x+} | /a/ | none
            /a/**/{x} | /a/b/c/d | {x=d}
            /a/{x:.+} | /a/b/c | {x=b/c}
            /{+x}/of/{+y} | /a/of/b/of/c/d | {x=a/of/b, y=c/d}
            /{+x}.{y} | /a.b/c.d | {x=a.b/c, y=d}
            /{+x}.{y} | /a.b/c | none
            /{x}-{+y} | /1-a/b-c | {x=1, y=a/b-c}
            /{+x}...{+y} | /a/b...c/d | {x=a/b, y=c/d}
            /{+x}:run | /a/b:stop | none
            /{x=a/*/b/*}:run | /a/1/b/2:run | {x=a/1/b/2}
            /{x=a/*/b/*} | /a/1/c/2 | none
            /{x=a/**} | /a/1/2 | {x=a/1/2}
            /{x=a/**} | /a | {x=a}
            /{x:[^/?#]{2}}/{y} | /ab/c | {x=ab, y=c}
            /{x:[a-z]+}{y:[0-9]+} | /ab12 | {x=ab, y=12}
            /a/{*x} | /a/b/%2e%2e/c | none
            """)
    void aTemplateGivesItsValues(String key, String url, String values) {
        OpenApiValidator validator = paths(key).basePath("/v1").build();
        Route route = validator.route(get("/v1" + url));
        assertThat(route.operation().isEmpty() ? "none" : new TreeMap<>(route.pathValues()).toString())
                .isEqualTo(values);
        if (route.operation().isPresent()) {
            assertThat(route.operation().get().route(get("/v1" + url)).pathValues())
                    .isEqualTo(route.pathValues());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            /files/7 | /files/{id}
            /files/a/index | /{kind}/{id}/index
            /files/a/b | /files/{*rest}
            /files/a/b/lock | /files/{+name}/lock
            /other/a | /**
            /codes/12 | /codes/{n:[0-9]+}
            /codes/ab | /**
            /files/7/ | none
            /files//7 | none
            /files/a/b/lock/ | none
            /other/../files/7 | none
            """)
    void aSpanNeverShadowsAMoreSpecificOperation(String url, String id) {
        OpenApiValidator validator = paths(
                        "/**",
                        "/files/{*rest}",
                        "/files/{+name}/lock",
                        "/files/{id}",
                        "/{kind}/{id}/index",
                        "/codes/{n:[0-9]+}")
                .build();
        assertThat(idOf(validator, url)).isEqualTo(id);
    }

    @Test
    void anInvalidValueDoesNotFallThroughToASpan() {
        OpenApiValidator validator =
                document("3.1.0", """
                paths:
                  /a/{rest+}: {get: {parameters: [{name: rest+, in: path, schema: {maxLength: 3}}]}}
                  /a/{id}: {get: {parameters: [{name: id, in: path, schema: {type: integer}}]}}
                  /b/{code:[0-9]+}: {get: {}}
                """).ignoreTrailingSlash(true).build();
        assertThat(faults(validator.validateRequest(get("/a/x")))).containsExactly("type /request/path/id");
        assertThat(faults(validator.validateRequest(get("/a/x/")))).containsExactly("type /request/path/id");
        assertThat(faults(validator.validateRequest(get("/a/x/yz")))).containsExactly("maxLength /request/path/rest+");
        assertThat(faults(validator.validateRequest(get("/b/x")))).containsExactly("pattern /request/path/code");
        assertThat(validator
                        .validateRequest(Request.builder("PUT", "/a/x/y").build())
                        .status())
                .isEqualTo(405);
    }

    @Test
    void aTypesNameIsNoRegularExpression() {
        assertThat(outcome(paths("/{id:int:min(1)}/{file:path}").build().validateRequest(get("/7/a/b"))))
                .isEqualTo("valid");
    }

    @Test
    void theUserMaySayThatAVariableSpans() {
        OpenApiValidator.Builder builder = parameters("/f/{file}", "{name: file, in: path, schema: {type: string}}");
        assertThat(idOf(builder.build(), "/f/a/b")).isEqualTo("none");
        OpenApiValidator validator =
                builder.multiSegmentVariables("GET /f/{file}", "file").build();
        assertThat(validator.route(get("/f/a/b")).pathValues()).containsEntry("file", "a/b");
        assertThat(validator.validateRequest(get("/f/")).isValid()).isTrue();
        assertThat(validator.operations().get(0).spansSegments()).isTrue();
        assertThatThrownBy(builder.multiSegmentVariables("GET /f/{file}", "name")::build)
                .hasMessageContaining("{name}");
    }

    @Test
    void adjacentVariablesAreSplitByTheirSchemas() {
        OpenApiValidator validator = parameters(
                        "/{land}{number}{unit}",
                        "{name: land, in: path, schema: {enum: [DE, FRA]}}",
                        "{name: number, in: path, schema: {type: integer}}",
                        "{name: unit, in: path, schema: {pattern: '^[a-z]+$'}}")
                .build();
        Request request = get("/FRA120kg");
        assertThat(validator.route(request).pathValues())
                .isEqualTo(Map.of("land", "FRA", "number", "120", "unit", "kg"));
        assertThat(validator.validateRequest(get("/IT120kg")).isValid()).isFalse();
    }

    @Test
    void theSearchForASplitIsBounded() {
        AtomicInteger trials = new AtomicInteger();
        OpenApiValidator validator = parameters("/{a}{b}{c}{d}", "{name: d, in: path, schema: {format: never}}")
                .format(Format.ofText("never", text -> trials.incrementAndGet() < 0))
                .build();
        assertThat(faults(validator.validateRequest(get("/" + "x".repeat(8000)))))
                .containsExactly("format /request/path/d");
        assertThat(trials.get()).isBetween(1, 2000);
        assertThat(idOf(paths("/{+a}/x/{+b}/x/{+c}/x/{+d}/y/{+e}").build(), "/x".repeat(20_000)))
                .isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            /rpc | plain | valid
            /rpc?action=count&n=1 | count | valid
            /rpc?action=%63ount&n=x | count | type /request/query/n
            /rpc?action=count | count | required /request/query/n
            /rpc?action=count&action=other&n=1 | count | const /request/query/action
            /rpc?action=other | plain | valid
            /rpc?uploads | uploads | valid
            /wind?at=7 | station | valid
            /wind?at=x | station | type /request/query/at
            /wind | station | required /request/query/at
            /list?size=1 | list | valid
            /?Action=Stop | stop | required /request/query/Id
            /?Action=Start&Id=1 | start | valid
            """)
    void theQueryOfAKeyDeclaresAndSelects(String url, String id, String expected) {
        ValidationReport report = document("3.1.0", """
                paths:
                  /rpc: {get: {operationId: plain, parameters: [{name: action, in: query}, {name: n, in: query}]}}
                  /rpc?action=count: {get: {operationId: count, parameters: [{name: n, in: query, required: true, schema: {type: integer}}]}}
                  /rpc?uploads: {get: {operationId: uploads}}
                  /wind?at={station}: {get: {operationId: station, parameters: [{name: station, in: path, required: true, schema: {type: integer}}]}}
                  /list{?page,size}: {get: {operationId: list}}
                  /#Action=Start: {get: {operationId: start, parameters: [{name: Action, in: query, required: true, schema: {enum: [Start]}}, {name: Id, in: query}]}}
                  /#Action=Stop: {get: {operationId: stop, parameters: [{name: Action, in: query, required: true, schema: {enum: [Stop]}}, {name: Id, in: query, required: true}]}}
                """).build().validateRequest(get(url));
        assertThat(report.operationId()).contains(id);
        assertThat(outcome(report)).isEqualTo(expected);
    }

    @Test
    void aRequiredHeaderSelectsItsOperationEvenWithABadValue() {
        OpenApiValidator validator = document("3.1.0", """
                paths:
                  /a: {get: {operationId: plain}}
                  /a#since: {get: {operationId: since, parameters: [{name: X-Since, in: header, required: true, schema: {type: integer}}]}}
                """).build();
        Request request = Request.builder("GET", "/a").header("x-since", "soon").build();
        assertThat(faults(validator.validateRequest(request))).containsExactly("type /request/header/X-Since");
        assertThat(validator.route(request).alternatives())
                .extracting(Operation::id)
                .containsExactly("plain");
        assertThat(idOf(validator, "/a")).isEqualTo("plain");
    }
}
