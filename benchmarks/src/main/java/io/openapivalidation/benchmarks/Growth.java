package io.openapivalidation.benchmarks;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Rule;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Inputs of two sizes, one ten times the other: the cost should differ by about as much. */
@SuppressWarnings("NullAway.Init")
public class Growth extends Settings {
    private static final String ITEMS = "{type: array, items: {properties: {x: {type: integer}, y: {type: integer}}}}";
    private static final String CHAIN = """
            {oneOf: [{required: [a], properties: {next: {$ref: '#/components/schemas/Body'}}},\
             {required: [b], properties: {next: {$ref: '#/components/schemas/Body'}}}]}""";

    @Param({
        "body",
        "invalid-body",
        "unique-items",
        "nested-one-of",
        "invalid-nested-one-of",
        "colliding-names",
        "parameters"
    })
    public String input;

    @Param({"1", "10"})
    public int scale;

    private OpenApiValidator validator;
    private Request request;

    @Setup
    public void prepare() {
        // Points on a grid make many nodes with one hash code.
        String points = Documents.joined(
                10_000 * scale, ",", i -> "{\"x\":%d,\"y\":%d}".formatted(1000 + i % 300, 1000 + i / 300));
        int depth = 19 * scale;
        switch (input) {
            case "body" -> post(ITEMS, "[" + points + "]");
            case "invalid-body" -> post(ITEMS, "[" + points + ",{\"x\":true}]");
            case "unique-items" -> post("{uniqueItems: true}", "[" + points + "]");
            case "nested-one-of" -> post(CHAIN, "{\"next\":".repeat(depth) + "{\"b\":1}" + ",\"b\":1}".repeat(depth));
            case "invalid-nested-one-of" -> post(CHAIN, "{\"next\":".repeat(depth) + "{}" + ",\"b\":1}".repeat(depth));
            case "colliding-names" ->
                post("{additionalProperties: false}", collidingNames(900 * scale), Rule.of(Rule.Level.WARN));
            default -> {
                validator = Documents.validator(
                        "paths: {/: {get: {parameters: [{name: p, in: query, schema: {type: object, additionalProperties: {type: integer}}}]}}}");
                request = Request.builder("GET", "/?" + Documents.joined(1000 * scale, "&", "k%05d=1"::formatted))
                        .build();
            }
        }
        if (validate().isValid() == input.startsWith("invalid")) {
            throw new IllegalStateException("Wrong verdict on " + input + ": " + validate());
        }
    }

    /** "Aa" and "BB" have one hash code, and so have all names that are strung together from as many of them. */
    private static String collidingNames(int count) {
        return "{"
                + Documents.joined(
                        count,
                        ",",
                        i -> '"' + Documents.joined(14, "", bit -> (i >> bit) % 2 == 0 ? "Aa" : "BB") + "\":1")
                + "}";
    }

    private void post(String schema, String json, Rule... rules) {
        validator = Documents.validator("""
                paths: {/: {post: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Body'}}}}}}}
                components: {schemas: {Body: %s}}
                """.formatted(schema), rules);
        request = Request.builder("POST", "/")
                .header("Content-Type", "application/json")
                .body(json)
                .build();
    }

    @Benchmark
    public ValidationReport validate() {
        return validator.validateRequest(request);
    }
}
