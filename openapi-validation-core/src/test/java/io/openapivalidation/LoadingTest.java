package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.post;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.document.Issue;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadingTest {
    private static final String REFERRING = """
            openapi: 3.1.0
            paths:
              /things:
                post:
                  requestBody:
                    content:
                      application/json:
                        schema: {$ref: '%s'}
            """;

    @TempDir
    Path folder;

    private OpenApiValidator.Builder fileReferringTo(String reference) throws IOException {
        return OpenApiValidator.builder()
                .document(Files.writeString(folder.resolve("openapi.yaml"), REFERRING.formatted(reference)));
    }

    @ParameterizedTest
    @CsvSource({
        "#/components/schemas/Gone, points to nothing",
        "gone.yaml, cannot be read",
        "http://127.0.0.1:9/pet, host is not allowed"
    })
    void aDanglingReferenceStopsStartUpWithItsLine(String reference, String words) throws IOException {
        assertThatThrownBy(fileReferringTo(reference)::build)
                .isInstanceOfSatisfying(
                        InvalidDocumentException.class,
                        e -> assertThat(e.issues()).singleElement().satisfies(issue -> {
                            assertThat(issue.file()).endsWith("openapi.yaml");
                            assertThat(issue.line()).isEqualTo(8);
                            assertThat(issue.message()).contains(words);
                        }));
    }

    @Test
    void aRegisteredDocumentStandsInForItsUri() throws IOException {
        OpenApiValidator validator = fileReferringTo("https://example.org/common#/Word")
                .reference("https://example.org/common", "Word: {type: string}")
                .build();
        assertThat(validator.validateRequest(post("1")).violations())
                .extracting(Violation::specRef)
                .containsExactly("https://example.org/common#/Word/type");
    }

    @Test
    void referencesResolveInsideAJar() throws IOException {
        Path jar = folder.resolve("my api.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("api/openapi.yaml"));
            zip.write(REFERRING.formatted("../common/word.yaml").getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("common/word.yaml"));
            zip.write("type: string".getBytes(UTF_8));
        }
        OpenApiValidator validator = OpenApiValidator.builder()
                .document("jar:" + jar.toUri() + "!/api/openapi.yaml")
                .build();
        assertThat(validator.validateRequest(post("1")).violations())
                .extracting(Violation::specRef)
                .containsExactly("../common/word.yaml#/type");
    }

    @Test
    void referencesAreRelativeToSelf() {
        OpenApiValidator validator = document("3.2.0", """
                $self: https://example.org/api/openapi
                paths: {/things: {post: {requestBody: {content: {application/json: {schema: {$ref: '/api/openapi#/components/schemas/Word'}}}}}}}
                components: {schemas: {Word: {type: string}}}
                """).build();
        assertThat(faults(validator.validateRequest(post("1")))).containsExactly("type /request/body");
    }

    @Test
    void everyErrorIsReportedAtOnce() {
        assertThatThrownBy(
                        bodySchema(
                                "3.1.0",
                                "{$ref: '#/components/schemas/A'}",
                                "A: {pattern: '(', items: {$ref: '#/gone'}}")::build)
                .isInstanceOfSatisfying(
                        InvalidDocumentException.class,
                        e -> assertThat(e.issues())
                                .extracting(Issue::pointer)
                                .containsExactly("/components/schemas/A/pattern", "/components/schemas/A/items/$ref"));
    }

    @Test
    void aFlawInAnUnusedSchemaIsOnlyAWarning() {
        OpenApiValidator validator =
                bodySchema("3.1.0", "{}", "Unused: {$ref: '#/gone'}").build();
        assertThat(validator.warnings()).extracting(Issue::pointer).containsExactly("/components/schemas/Unused/$ref");
        assertThatThrownBy(() -> validator.schema("Unused")).isInstanceOf(InvalidDocumentException.class);
    }

    @Test
    void anUnknownFormatWarnsOnceOrStopsStartUp() {
        OpenApiValidator.Builder builder = bodySchema("3.1.0", "{format: paint, items: {format: paint}}");
        assertThat(builder.build().warnings()).singleElement().asString().contains("paint");
        assertThatThrownBy(builder.unknownFormat(UnknownFormat.FAIL)::build)
                .isInstanceOf(InvalidDocumentException.class);
    }

    @Test
    void wrongOptionsAreNamed() {
        assertThatThrownBy(() -> OpenApiValidator.builder().maxDepth(0)).hasMessageContaining("maxDepth");
        assertThatThrownBy(OpenApiValidator.builder()::build).hasMessageContaining("document(...)");
        assertThatThrownBy(OpenApiValidator.builder().document("classpath:gone.yaml")::build)
                .isInstanceOf(InvalidDocumentException.class);
    }

    @Test
    void aDocumentMayBeGivenAsText() {
        OpenApiValidator validator = OpenApiValidator.builder()
                .documentText(REFERRING.formatted("common.yaml#/Word"))
                .reference("common.yaml", "Word: {type: string}")
                .build();
        assertThat(faults(validator.validateRequest(post("1")))).containsExactly("type /request/body");
        assertThatThrownBy(OpenApiValidator.builder().documentText("{\"openapi\":")::build)
                .isInstanceOf(InvalidDocumentException.class);
    }

    @Test
    void anExtraFormatThatIsOffIsAWarningAndStopsNothing() {
        OpenApiValidator.Builder builder =
                Fixtures.bodySchema("3.1.0", "{format: country-code}").unknownFormat(UnknownFormat.FAIL);

        assertThat(builder.build().warnings()).singleElement().asString().contains("country-code", "extraFormats");
        assertThat(builder.extraFormats(true).build().warnings()).isEmpty();
    }

    @Test
    void aReferenceIsAddedToADocumentThatIsAlreadyRead() {
        OpenApiValidator validator = Fixtures.bodySchema("3.1.0", "{$ref: 'urn:count'}")
                .reference("urn:count", "type: integer")
                .build();

        assertThat(Fixtures.faults(validator.validateRequest(Fixtures.post("'a'"))))
                .containsExactly("type /request/body");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"openapi: 3.1.0\ninfo: {}", "{\"openapi\":\"3.1.0\"}", "{openapi: 3.1.0}", "swagger: '2.0'"})
    void textInPlaceOfALocationIsPointedToDocumentText(String text) {
        assertThatThrownBy(() -> OpenApiValidator.builder().document(text).build())
                .isInstanceOf(InvalidDocumentException.class)
                .hasMessageContaining("documentText(");
    }

    @Test
    void aMissingFileIsNamedAsItWasGiven() {
        Path path = Path.of("no", "such", "api.yaml");

        assertThatThrownBy(() -> OpenApiValidator.builder().document(path).build())
                .hasMessageContaining(path + ":");
        assertThatThrownBy(() -> SchemaValidator.builder().schema(path).build()).hasMessageContaining(path + ":");
        assertThatThrownBy(() -> OpenApiValidator.builder()
                        .document("classpath:no/api.yaml")
                        .build())
                .hasMessageContaining("classpath:no/api.yaml:");
    }
}
