package io.openapivalidation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestCommandTest {
    private static final Path SPEC = Path.of("src/test/resources/cafe.yaml");
    private static final Path TRAFFIC = Path.of("src/test/resources/traffic.har");

    @TempDir
    Path folder;

    private static Run suggest(Path spec, Object... more) {
        return Run.of(Stream.concat(Stream.of("suggest", "--host", "api.example.org", "--spec", spec), Stream.of(more))
                .toArray());
    }

    @Test
    void theDiffGoesToStandardOutputAndItsAccountBesideIt() {
        Run run = suggest(SPEC, TRAFFIC);

        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("--- a/src/test/resources/cafe.yaml\n+++ b/src/test/resources/cafe.yaml\n@@ ");
        assertThat(run.err())
                .contains("Make the property drink of the body in addOrder optional. (1 of 3 exchanges, 33%)");
        assertThat(suggest(SPEC, "--format", "overlay", TRAFFIC).out())
                .startsWith("overlay: '1.0.0'")
                .contains("remove: true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void writingKeepsTheWayTheFileWasSavedAndLeavesNothingToSuggest(String charset) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("cafe.yaml"),
                "\uFEFF" + Files.readString(SPEC).replace("\n", "\r\n"),
                Charset.forName(charset));

        assertThat(suggest(spec, "--write", TRAFFIC).out()).contains("The edits cure");

        assertThat(Files.readString(spec, Charset.forName(charset)))
                .startsWith("\uFEFF")
                .contains("café")
                .doesNotContainPattern("[^\r]\n");
        assertThat(suggest(spec, TRAFFIC).out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("cafe.yaml");
    }

    @Test
    void aSavedReportServesAsWellWhateverItsName() throws IOException {
        Run.of("validate", "--spec", SPEC, "--report", folder.resolve("report.json"), TRAFFIC);
        Path report = Files.move(folder.resolve("report.json"), folder.resolve("report.har"));

        assertThat(suggest(SPEC, report).err()).contains("Make the property drink of the body in addOrder optional.");
    }

    @Test
    void aWrongCallChangesNothing() throws IOException {
        Path spec = Files.copy(SPEC, folder.resolve("cafe.yaml"));
        Path cut = Files.writeString(folder.resolve("cut.har"), "{\"log\": {\"entries\": [");

        assertThat(suggest(spec, "--write", TRAFFIC, cut).status()).isEqualTo(2);
        assertThat(suggest(spec, "--write", "--format", "overlay", TRAFFIC).status())
                .isEqualTo(2);
        assertThat(suggest(spec, "--write", "--min-exchanges", "0", TRAFFIC).status())
                .isEqualTo(2);
        assertThat(spec).hasSameBinaryContentAs(SPEC);
    }
}
