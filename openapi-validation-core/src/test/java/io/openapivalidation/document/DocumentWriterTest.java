package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class DocumentWriterTest {
    private static final OpenApiDocument EMPTY = Documents.of("3.1.0", "");

    private static String afterRoundTrip(DocumentWriter writer, OpenApiDocument document) {
        return DocumentWriter.compactJson().write(Documents.readText(writer.write(document)));
    }

    @Test
    void orderExtensionsAndNumbersAreKept() {
        OpenApiDocument document = Documents.of(
                "3.1.0",
                "x-z: {b: 1.0, a: 12345678901234567890.123456789, '200': [1.5E+3, -7, null, true, {}, []]}\nx-a: 1");
        for (DocumentWriter writer :
                List.of(DocumentWriter.yaml(), DocumentWriter.json(4), DocumentWriter.compactJson())) {
            assertThat(afterRoundTrip(writer, document))
                    .endsWith(
                            "\"x-z\":{\"b\":1.0,\"a\":12345678901234567890.123456789,\"200\":[1.5E+3,-7,null,true,{},[]]},\"x-a\":1}");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NO",
                "1.0",
                "2020-01-01",
                "",
                "~",
                "on",
                "0x1F",
                "1_000",
                "12:30",
                ".inf",
                "<<",
                "a: b",
                "a #b",
                " a",
                "a \nb\n\n",
                "\u0085",
                "😀"
            })
    void textStaysTextForParsersOfBothVersionsOfYaml(String text) {
        String yaml = DocumentWriter.yaml().write(EMPTY.with("/x-a", Map.of(text, text)));
        assertThat(Documents.valueAt(Documents.readText(yaml), "/x-a")).isEqualTo(Map.of(text, text));
        assertThat(new Yaml().<Map<String, Object>>load(yaml)).containsEntry("x-a", Map.of(text, text));
    }

    @Property(seed = "7", tries = 2000)
    void anyTextSurvivesYaml(
            @ForAll
                    @StringLength(max = 6)
                    @Chars({
                        'a', '1', ' ', '\n', '\r', '\t', ':', '#', '-', '"', '\'', '\\', '|', '[', '*', '!', '?', '%',
                        '\u00a0', '\u2028', '\uFEFF', '\uFFFE'
                    })
                    String text) {
        OpenApiDocument document = EMPTY.with("/x-a", Map.of(text, List.of(text)));
        assertThat(afterRoundTrip(DocumentWriter.yaml(), document))
                .isEqualTo(DocumentWriter.compactJson().write(document));
    }

    @Test
    void theIndentIsChosen() {
        assertThat(DocumentWriter.json(3).write(EMPTY))
                .startsWith("{\n   \"openapi\": \"3.1.0\",\n   \"info\": {\n      \"title\"");
    }

    @Test
    void aFileIsReplacedThroughItsLinkAndKeepsItsPermissions(@TempDir Path folder) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("real.yaml"), "a longer text than the new one ".repeat(10));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

        DocumentWriter.yaml()
                .write(EMPTY, Files.createSymbolicLink(folder.resolve("link.yaml"), file))
                .orElseThrow();

        assertThat(file).hasContent(DocumentWriter.yaml().write(EMPTY));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.yaml", "link.yaml");
    }

    @Test
    void aFailedConversionLeavesTheTargetWhole(@TempDir Path folder) throws IOException {
        Path target = Files.writeString(folder.resolve("out.json"), "old");
        assertThat(DocumentWriter.convert(Files.writeString(folder.resolve("in.yaml"), "a: ["), target)
                        .errors())
                .hasSize(1);
        assertThat(target).hasContent("old");
        assertThat(DocumentWriter.yaml()
                        .write(EMPTY, folder.resolve("absent/out.yaml"))
                        .errors())
                .singleElement()
                .asString()
                .contains("its folder does not exist");
    }

    @ParameterizedTest
    @CsvSource({"0.00000001, 0.00000001", "-1.5e-9, -0.0000000015", "1e3, 1.0E+3", "1e-40, 1.0E-40", "2.5E30, 2.5E+30"})
    void aNumberIsOneInYaml11Too(String given, String written) {
        String yaml = DocumentWriter.yaml().write(Documents.of("3.1.0", "x-n: " + given));

        assertThat(yaml).endsWith("x-n: " + written + "\n");
        assertThat(new org.yaml.snakeyaml.Yaml().<Map<String, Object>>load(yaml))
                .containsEntry("x-n", Double.valueOf(given));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\ud83db", "\\ud83d\\ud83d\\ude00", "a\\ud83d\\n b", "\\ude00"})
    void halfASurrogatePairSpoilsNoNeighbour(String escaped) {
        OpenApiDocument document = Documents.of("3.1.0", "x-a: \"" + escaped + "\"");

        assertThat(afterRoundTrip(DocumentWriter.yaml(), document))
                .isEqualTo(DocumentWriter.compactJson().write(document));
    }
}
