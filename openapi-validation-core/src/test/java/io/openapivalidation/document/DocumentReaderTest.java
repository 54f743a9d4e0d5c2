package io.openapivalidation.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentReaderTest {
    private static final DocumentReader READER = DocumentReader.builder().build();
    private static final String YAML = "openapi: 3.1.0\ninfo:\n  title: Café\n  version: '1'\n";

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "3.0.3", "3.1.1", "3.2.0"})
    void theVersionIsDetected(String version) {
        assertThat(Documents.of(version, "").version()).isEqualTo(version.substring(0, 3));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void theEncodingAndTheLineEndsAndTheExtensionDoNotMatter(Charset charset, boolean mark, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("openapi.json"), (mark ? "\uFEFF" : "") + YAML.replace("\n", "\r\n"), charset);
        DocumentNode title =
                READER.read(file).orElseThrow().root().at("/info/title").orElseThrow();
        assertThat(title.value()).isEqualTo("Café");
        assertThat(title.line()).isEqualTo(3);
    }

    @Test
    void aLegacyCodePageIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("openapi.yaml"), YAML, ISO_8859_1);
        assertThat(READER.read(file).errors())
                .singleElement()
                .asString()
                .startsWith("openapi.yaml:3: ")
                .contains("save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' ' | The file is empty
            'a: [1' | The YAML is malformed
            '{"openapi": }' | The JSON is malformed
            'openapi: 4.0.0' | version
            'just some words' | OpenAPI
            """)
    void whatIsNoDocumentGivesAnIssue(String text, String words) {
        Result<OpenApiDocument> result = READER.readText(text);
        assertThat(result.value()).isEmpty();
        assertThat(result.errors()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"absent.yaml", "classpath:absent.yaml", "nul\0.yaml", "https://example.invalid/openapi.yaml", "."
            })
    void whatCannotBeReadGivesAnIssue(String location) {
        assertThat(READER.read(location).errors()).hasSize(1);
    }

    @Test
    void aMissingTitleIsAnErrorUnlessReadingIsLoose() {
        String untitled = "openapi: 3.1.0\ninfo: {version: '1'}";
        assertThat(READER.readText(untitled).errors())
                .extracting(Issue::pointer, Issue::line)
                .containsExactly(tuple("/info", 2));

        Result<OpenApiDocument> loose =
                DocumentReader.builder().loose(true).build().readText(untitled);
        assertThat(loose.value()).isPresent();
        assertThat(loose.issues()).extracting(Issue::severity).containsExactly(Issue.Severity.WARNING);
    }

    @Test
    void yamlCanBeRefused() {
        DocumentReader json = DocumentReader.builder().allowYaml(false).build();
        assertThat(json.readText(YAML).errors()).singleElement().asString().contains("must be JSON");
        assertThat(json.readText(DocumentWriter.compactJson().write(Documents.readText(YAML)))
                        .value())
                .isPresent();
    }

    @Test
    void yamlHasTheScalarsOfVersion12AndMergeKeys() {
        OpenApiDocument document =
                Documents.of("3.1.0", "x-a: &a {no: NO, day: 2020-01-01, zip: 010}\nx-b: {<<: *a, zip: 0x10}");
        assertThat(Documents.valueAt(document, "/x-b")).isEqualTo(Map.of("no", "NO", "day", "2020-01-01", "zip", 16L));
    }

    @Test
    void ofARepeatedKeyTheLastCountsWithItsLine() {
        Result<OpenApiDocument> result = READER.readText(YAML + "x-a: 1\nx-b: 2\nx-a: 3\n");
        DocumentNode last = result.orElseThrow().root().at("/x-a").orElseThrow();
        assertThat(last.value()).isEqualTo(3L);
        assertThat(last.line()).isEqualTo(7);
        assertThat(result.issues()).singleElement().asString().contains("written twice");
    }

    @Test
    void bombsAreRefused() {
        StringBuilder aliases = new StringBuilder(YAML + "x-0: &a0 [a, a]\n");
        for (int i = 1; i < 40; i++) {
            aliases.append("x-%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThat(READER.readText(aliases.toString()).errors())
                .singleElement()
                .asString()
                .contains("aliases must expand");
        assertThat(READER.readText("[".repeat(100_000)).errors())
                .singleElement()
                .asString()
                .contains("nested at most");
        assertThat(DocumentReader.builder()
                        .maxDocumentSize(10)
                        .build()
                        .readText(YAML)
                        .errors())
                .singleElement()
                .asString()
                .contains("at most 10 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\UFFFFFFFF", "\\U80000000", "\\U00110000", "\\U7FFFFFFF"})
    void anEscapeBeyondUnicodeIsAnErrorWithItsLine(String escape) {
        Result<OpenApiDocument> result =
                DocumentReader.builder().build().readText("openapi: 3.1.0\nx-a: \"" + escape + "\"");

        assertThat(result.ok()).isFalse();
        assertThat(result.errors()).extracting(Issue::line).containsExactly(2);
    }
}
