package io.openapivalidation.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
    private static final Path SPEC = Path.of("src/test/resources/cafe.yaml");
    private static final Path TRAFFIC = Path.of("src/test/resources/traffic.har");

    @TempDir
    Path folder;

    @Test
    void textListsTheInvalidEntriesAndSumsUp() {
        Run run = Run.of("validate", "--spec", SPEC, "--host", "api.example.org", TRAFFIC);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replace(TRAFFIC.toString(), "traffic.har")).isEqualTo("""
                traffic.har, entry 0: POST /v1/orders (addOrder)
                  /response/body/drink: drink is required, but is missing.
                traffic.har, entry 2: POST /v1/orders (addOrder)
                  /request/cookie/table: Cookie table must be an integer.
                  /request/body/drink: drink must be one of café or 'tea & milk'.

                Drift (bad responses, and bad requests that the application accepted):
                      1  drink is required, but is missing.
                         response of addOrder; cafe.yaml:13
                Bad clients (bad requests that failed already, so that enforcing breaks nothing):
                      1  drink must be one of café or 'tea & milk'.
                         request of addOrder; cafe.yaml:13
                      1  Cookie table must be an integer.
                         request of addOrder; cafe.yaml:8

                3 entries checked: 1 valid, 2 invalid. Skipped: 2.
                1 entry not checked whole: body unavailable.
                """);
    }

    @Test
    void manyInvalidEntriesAreCutShortUnlessAllAreAskedFor() throws IOException {
        String entry = "{\"request\": {\"method\": \"GET\", \"url\": \"/v1/tea\"}}";
        Path traffic = Files.writeString(
                folder.resolve("many.har"), "{\"log\": {\"entries\": " + Collections.nCopies(25, entry) + "}}");

        assertThat(Run.of("validate", "--spec", SPEC, traffic).out())
                .contains("entry 19:", "5 more invalid entries", "25  GET /v1/tea")
                .doesNotContain("entry 20:");
        assertThat(Run.of("validate", "--spec", SPEC, "--all", traffic).out()).contains("entry 24:");
    }

    @Test
    void jsonlHasALineForEveryEntry() {
        Run run = Run.of("validate", "--spec", SPEC, "--format", "jsonl", TRAFFIC);
        assertThat(run.out().lines())
                .hasSize(5)
                .element(1)
                .asString()
                .startsWith("{\"entry\":1,\"valid\":true,\"operationId\":\"addOrder\",\"violations\":[]");
        assertThat(run.out().lines()).last().asString().contains("INVALID_ROUTE");
        assertThat(run.err()).contains("4 entries checked", "--host");
        assertThat(Run.of("validate", "--spec", SPEC, "--host", "other.example", TRAFFIC)
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void theWayAFileWasSavedChangesNothing(String charset, boolean marked) throws IOException {
        Path spec = folder.resolve("spec.json");
        Path traffic = folder.resolve("traffic.txt");
        Files.copy(TRAFFIC, traffic);
        Run clean = Run.of("validate", "--spec", Files.copy(SPEC, spec), traffic);

        Files.writeString(
                spec,
                (marked ? "\uFEFF" : "") + Files.readString(SPEC).replace("\n", "\r\n"),
                Charset.forName(charset));
        Files.writeString(
                traffic,
                (marked ? "\uFEFF" : "") + Files.readString(TRAFFIC).replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(Run.of("validate", "--spec", spec, traffic)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            {"log": {"entries": [{"request": {"method": "GET", "url": "/é"}}]}} | save it as UTF-8
            {"log": {"entries": [{"request": {"method": "GET", "url": "/"}, "response": {"status": "n/a"}}]}} | not a number
            {"openapi": "3.1.0"} | no log.entries
            {"log": {"entries": [ | cut short at line 1
            {"log": {"entries": []}} {} | text after the end
            {"log": {"entries": [{}]}} | entry 0 cannot be read
            """)
    void aFileThatCannotBeReadIsNamedAndTheOthersAreStillChecked(String content, String cause) throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.har"), content, ISO_8859_1);
        Run run = Run.of("validate", "--spec", SPEC, broken, TRAFFIC);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("broken.har", cause);
        assertThat(run.out()).contains("4 entries checked");
    }

    @Test
    void aBrokenDocumentIsAFindingAndAMissingOneAWrongCall() throws IOException {
        assertThat(Run.of("validate", "--spec", Files.writeString(folder.resolve("bad.yaml"), "a: ["), TRAFFIC)
                        .status())
                .isEqualTo(1);
        assertThat(Run.of("validate", "--spec", folder.resolve("gone.yaml"), TRAFFIC)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("validate", TRAFFIC).status()).isEqualTo(2);
        assertThat(Run.of().status()).isEqualTo(2);
    }

    @Test
    void reportsAreWrittenAndMerged() throws IOException {
        Path json = folder.resolve("one.json");
        Path page = folder.resolve("sum.html");
        Run.of("validate", "--spec", SPEC, "--report", json, TRAFFIC);

        JsonNode sum = new ObjectMapper().readTree(Run.of("report", json, json).out());
        assertThat(sum.at("/operations/0/invalid").asInt()).isEqualTo(4);
        assertThat(sum.toString()).contains("2026-01-15T12:00:00Z");
        assertThat(Run.of("report", json, "--output", page).status()).isEqualTo(1);
        assertThat(page).content(UTF_8).contains("Café", "addOrder");
        assertThat(Run.of("report", TRAFFIC).err()).contains("not a contract report");
    }

    @Test
    void aReportNeverReplacesAnInput() throws IOException {
        Path traffic = Files.copy(TRAFFIC, folder.resolve("traffic.json"));
        assertThat(Run.of("validate", "--spec", SPEC, "--report", traffic, traffic)
                        .status())
                .isEqualTo(2);
        assertThat(traffic).hasSameBinaryContentAs(TRAFFIC);
    }

    @Test
    void aFlawIsNamedTheRestIsCheckedAndTheStatusIsOne() throws IOException {
        Path spec = Files.writeString(folder.resolve("flawed.yaml"), """
                openapi: 3.1.0
                info: {title: Test, version: '1'}
                paths: {/a: {get: {security: [{nobody: []}]}}}
                """);
        Path traffic = Files.writeString(folder.resolve("a.har"), """
                {"log": {"entries": [{"request": {"method": "GET", "url": "http://localhost/a"}}]}}""");
        Run run = Run.of("validate", "--spec", spec, traffic);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("error: flawed.yaml:3: The security scheme \"nobody\" is not defined");
        assertThat(run.out())
                .contains("1 valid, 0 invalid", "not checked whole: document flaw", "The document has 1 error");
    }
}
