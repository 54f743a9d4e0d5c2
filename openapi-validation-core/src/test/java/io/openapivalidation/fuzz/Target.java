package io.openapivalidation.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.InvalidDocumentException;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.SchemaValidator;
import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.acceptor.Engines;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * The parsers that Jazzer feeds, each with inputs to start from. A target fails by throwing: no input may raise anything
 * but the documented exceptions, and the fast path may change no report.
 */
enum Target {
    /** The lines are the URL, a header parameter, the cookies and the credentials. */
    URL(
            "/a/n=1/.1,2/;n=1;tags=a/3x4.png?list=a,b&pipes=1,2|3&deep[list][0][n]=1&x=1&json=%7B%7D&key=k\nn=1,tags=a\ncrumb=\"1\"; b\nBearer t") {
        @Override
        void run(byte[] input) {
            String[] lines = (new String(input, UTF_8) + "\n\n\n").split("\n", -1);
            Request request = Request.builder("GET", lines[0])
                    .header("X-Box", lines[1])
                    .header("Cookie", lines[2])
                    .header("Authorization", lines[3])
                    .build();
            check(request);
            Route route = Validators.FAST.route(request);
            route.operation().ifPresent(operation -> route.parameters(operation.withDefaults(request)));
        }
    },
    JSON(
            "{\"n\":1.5,\"tags\":[\"a\"],\"inner\":{\"pin\":1,\"x\":null},\"any\":[{\"a\":[1]},true],\"pet\":{\"lives\":9,\"kind\":\"Cat\"}}") {
        @Override
        void run(byte[] input) {
            checkBody("application/json", input);
            Operation operation = Validators.FAST.operation("POST /body").orElseThrow();
            operation.stripProperties(Response.builder(200)
                    .header("Content-Type", "application/json")
                    .body(input)
                    .build());
        }
    },
    /** Bytes as they come, which the scanner and the acceptor must judge as Jackson and networknt do. */
    SCANNER(
            "{\"next\":[{\"n\":1.50,\"text\":\"é\\n🌲\",\"kind\":\"leaf\"},{\"set\":[1,{\"a\":[2e1]},\"\\u0061\"],\"kind\":2}],\"kind\":\"list\"}",
            "{\"kind\":\"list\",\"next\":[{\"kind\":2,\"map\":{\"first\":true,\"second\":null}},{\"kind\":\"leaf\",\"n\":-1}]}") {
        @Override
        void run(byte[] input) {
            Validators.ENGINES.forEach(engines -> engines.compare(input));
        }
    },
    /** The first line is the content type, so that its parser is fed too. */
    FORM_AND_TEXT(
            "application/x-www-form-urlencoded; charset=\"utf-8\"\nn=1&tags=a,b&inner[n]=1&list=%7B%7D&any[0]=x&other=+",
            "text/plain;charset=utf-16\n[1]") {
        @Override
        void run(byte[] input) {
            String[] halves = (new String(input, ISO_8859_1) + "\n").split("\n", 2);
            checkBody(halves[0], halves[1].getBytes(ISO_8859_1));
        }
    },
    MULTIPART(String.join(
            "\r\n",
            "--b",
            "Content-Disposition: form-data; name=\"file\"; filename=a",
            "Content-Type: image/png",
            "",
            "x",
            "--b",
            "Content-Disposition: form-data; name=list",
            "Content-Type: application/json; charset=utf-8",
            "",
            "[{}]",
            "--b",
            "Content-Disposition: form-data; name=tags",
            "",
            "a,b",
            "--b--")) {
        @Override
        void run(byte[] input) {
            checkBody("multipart/form-data; boundary=b", input);
            checkBody("multipart/mixed; boundary=b", input);
        }
    },
    SEQUENCES("{\"n\":1}\n{}\n", "\u001e1\n\u001e[]\n", ": hi\nevent: a\nretry: 5\ndata: 1\n\n") {
        @Override
        void run(byte[] input) {
            List.of("application/jsonl", "application/json-seq", "text/event-stream")
                    .forEach(type -> checkBody(type, input));
        }
    },
    /** The lines are a pattern, a format and a value for both. */
    PATTERNS_AND_FORMATS(
            "^(?:[a-z\\d]{2,3}|\\p{L}+?)(?=x)\\u{41}\\b$\nbetween(1, 2)\nab",
            "(a)\\1[^]\ndate-time\n2024-05-31T09:30:00Z",
            ".\nidn-email\na@b.example") {
        @Override
        void run(byte[] input) {
            String[] lines = (new String(input, UTF_8) + "\n\n").split("\n", -1);
            for (ObjectNode schema : List.of(
                    JsonNodeFactory.instance.objectNode().put("pattern", lines[0]),
                    JsonNodeFactory.instance.objectNode().put("format", lines[1]))) {
                unlessRefused(() -> SchemaValidator.builder()
                        .schemaText(schema.toString())
                        .extraFormats(true)
                        .build()
                        .validate(lines[2]));
            }
        }
    },
    DOCUMENT(Validators.document()) {
        @Override
        void run(byte[] input) {
            String text = new String(input, UTF_8);
            if (text.contains("file:/")) {
                return; // A reference may read a local file, and a fuzzer should not.
            }
            DocumentReader.builder()
                    .loose(true)
                    .build()
                    .readText(text)
                    .value()
                    .ifPresent(document -> unlessRefused(() -> {
                        for (Operation operation : OpenApiValidator.builder()
                                .document(document)
                                .build()
                                .operations()) {
                            Request request = Request.builder(operation.method(), "/?deep[n]=1&list=1")
                                    .header("Content-Type", "application/json")
                                    .body("{\"any\":[1]}")
                                    .build();
                            operation.validateRequest(operation.withDefaults(request), Map.of("simple", "1"));
                            operation.exampleResponse(request).ifPresent(operation::validateResponse);
                        }
                    }));
        }
    };

    private static final class Validators {
        static final OpenApiValidator FAST = OpenApiValidator.builder()
                .document("classpath:fuzz/openapi.yaml")
                .build();
        static final OpenApiValidator SLOW = OpenApiValidator.builder()
                .document(FAST.document())
                .fastPath(false)
                .build();

        static final List<Engines> ENGINES = List.of(
                Engines.of("{}", new Limits(1 << 20, 1 << 20, 5, 12, 100, 2)), Engines.of("""
                        oneOf:
                          - {required: [kind], properties: {kind: {const: list}, next: {items: {$ref: '#'}}}}
                          - required: [kind]
                            properties: {kind: {const: leaf}, n: {minimum: 0, multipleOf: 0.1}, text: {minLength: 2, maxLength: 5}}
                            additionalProperties: false
                          - properties:
                              kind: {enum: [2, true]}
                              set: {uniqueItems: true, not: {maxItems: 1}}
                              map: {additionalProperties: {anyOf: [{enum: [a, é, null, true]}, {required: [a]}]}}
                        """, Limits.DEFAULTS));

        static String document() {
            try (InputStream in = Target.class.getResourceAsStream("/fuzz/openapi.yaml")) {
                return new String(in.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> seeds;

    Target(String... seeds) {
        this.seeds = List.of(seeds);
    }

    abstract void run(byte[] input);

    private static void unlessRefused(Runnable work) {
        try {
            work.run();
        } catch (InvalidDocumentException e) {
            assertThat(e.issues()).isNotEmpty();
        }
    }

    private static void checkBody(String contentType, byte[] body) {
        check(Request.builder("POST", "/body")
                .header("Content-Type", contentType)
                .body(body)
                .build());
    }

    private static void check(Request request) {
        ValidationReport report = Validators.FAST.validateRequest(request);
        assertThat(report).isEqualTo(Validators.SLOW.validateRequest(request));
        report.violations().forEach(violation -> assertThat(violation.message()).doesNotContain("\n", "\r"));
    }
}
