package io.openapivalidation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write the documents and messages of a test. */
public final class Fixtures {
    private Fixtures() {}

    /** Returns a folder of third-party test data, and skips the test where that is absent. */
    public static Path publicData(String folder) {
        Path path = Path.of(System.getProperty("shared.dir", "../../shared"), "public", folder);
        assumeTrue(Files.isDirectory(path), "The public test data is absent: " + folder);
        return path;
    }

    public static List<Path> realDocuments() throws IOException {
        try (Stream<Path> files = Files.list(publicData("specs"))) {
            return files.map(file -> Files.isDirectory(file) ? file.resolve("openapi.yaml") : file)
                    .sorted()
                    .toList();
        }
    }

    /** Takes a document without its version and info. */
    static OpenApiValidator.Builder document(String version, String yaml) {
        String head = (version.equals("2.0") ? "swagger" : "openapi") + ": '" + version
                + "'\ninfo: {title: Test, version: '1'}\n";
        return OpenApiValidator.builder()
                .document(DocumentReader.builder()
                        .loose(true)
                        .build()
                        .readText(head + yaml)
                        .value()
                        .orElseThrow());
    }

    /** Returns a document whose one operation, POST /things, takes and returns JSON of this schema. */
    static OpenApiValidator.Builder bodySchema(String version, String schema, String... components) {
        return document(version, """
                paths:
                  /things:
                    post:
                      operationId: addThing
                      requestBody: {content: {application/json: {schema: %s}}}
                      responses: {'200': {description: Done, content: {application/json: {schema: %s}}}}
                components: {schemas: {%s}}
                """.formatted(schema, schema, String.join(", ", components)));
    }

    /** Returns a document whose one operation is GET on this path, with these parameters. */
    static OpenApiValidator.Builder parameters(String path, String... parameters) {
        return document(
                "3.1.0", "paths: {'%s': {get: {parameters: [%s]}}}".formatted(path, String.join(", ", parameters)));
    }

    static Request get(String url) {
        return Request.builder("GET", url).build();
    }

    /** Takes JSON with single quotes for double ones. */
    static Request post(String json) {
        return post("application/json", json.replace('\'', '"'));
    }

    static Request post(String contentType, String body) {
        return Request.builder("POST", "/things")
                .header("Content-Type", contentType)
                .body(body)
                .build();
    }

    static Response ok(String json) {
        return Response.builder(200)
                .header("Content-Type", "application/json")
                .body(json.replace('\'', '"'))
                .build();
    }

    static String text(Response response) {
        return new String(((Body.Bytes) response.body()).toByteArray(), UTF_8);
    }

    static List<String> messages(ValidationReport report) {
        return report.violations().stream().map(Violation::message).toList();
    }

    /** Returns each violation as its keyword and location. */
    static List<String> faults(ValidationReport report) {
        return report.violations().stream()
                .map(violation -> violation.keyword() + " " + violation.location())
                .toList();
    }

    /** Returns the faults, then "flaw" if one left something unchecked; "valid" if there is neither. */
    static String outcome(ValidationReport report) {
        List<String> words = new ArrayList<>(faults(report));
        if (report.unchecked().contains(UncheckedReason.DOCUMENT_FLAW)) {
            words.add("flaw");
        }
        return words.isEmpty() ? "valid" : String.join(", ", words);
    }

    /** Returns the outcome of a request, on which the acceptor and the evaluation must agree. */
    static String outcomeInBothEngines(OpenApiValidator.Builder builder, Request request) {
        ValidationReport fast = builder.fastPath(true).build().validateRequest(request);
        assertThat(builder.fastPath(false).build().validateRequest(request)).isEqualTo(fast);
        return outcome(fast);
    }
}
