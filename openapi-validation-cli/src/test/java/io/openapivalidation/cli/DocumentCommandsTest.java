package io.openapivalidation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentCommandsTest {
    private static final Path CAFE = Path.of("src/test/resources/cafe.yaml");

    @TempDir
    Path folder;

    private Path broken() throws IOException {
        return Files.writeString(folder.resolve("broken.yaml"), """
                openapi: 3.1.0
                info: {title: Broken, version: '1'}
                paths:
                  /a/{id}:
                    get: {}
                """);
    }

    @Test
    void lintGivesFileLineAndPointer() throws IOException {
        assertThat(Run.of("lint", CAFE).status()).isZero();

        Run run = Run.of("lint", broken());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("error: broken.yaml:5: ")
                .endsWith("(at /paths/~1a~1{id}/get)\n1 error, 0 warnings.\n");
    }

    @Test
    void convertGoesByTheExtensionAndNeverReplacesItsInput() throws IOException {
        Path json = folder.resolve("cafe.json");
        assertThat(Run.of("convert", CAFE, "--output", json).status()).isZero();
        assertThat(Run.of("convert", json, "--output", folder.resolve("back.yml"))
                        .status())
                .isZero();
        assertThat(json).content().startsWith("{\n  \"openapi\"");
        assertThat(folder.resolve("back.yml")).content().startsWith("openapi: ");

        assertThat(Run.of("convert", json, "--output", json).status()).isEqualTo(2);
        assertThat(Run.of("convert", json, "--output", folder.resolve("cafe.txt"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void catalogRefusesErrorsUnlessToldToGoOn() throws IOException {
        Run refused = Run.of("catalog", broken());
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("--despite-errors");
        assertThat(Run.of("catalog", broken(), "--despite-errors", "--by-tag").out())
                .contains("## Untagged", "### GET /a/{id}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lint", "catalog", "serve"})
    void aMissingFileIsAWrongCall(String command) {
        Run run = Run.of(command, folder.resolve("absent.yaml"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("There is no such file.");
    }

    @Test
    void serveNamesAPortThatIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Run.of("serve", CAFE, "--port", taken.getLocalPort());
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("choose another --port");
        }
    }

    @Test
    void serveChecksRequestsAndAnswersWithExamples() throws Exception {
        Path file = Files.writeString(folder.resolve("menu.yaml"), """
                openapi: 3.1.0
                info: {title: Menu, version: '1'}
                paths:
                  /menu:
                    get: {responses: {'200': {description: Menu, content: {application/json: {example: [tea]}}}}}
                """);
        StringWriter out = new StringWriter();
        Thread serving = new Thread(
                () -> Main.run(new PrintWriter(out), new PrintWriter(out), "serve", file.toString(), "--port", "0"));
        serving.start();
        try {
            while (serving.isAlive() && !out.toString().contains("Ctrl+C")) {
                serving.join(20);
            }
            URI page = URI.create(out.toString().split(" ", -1)[1]);
            assertThat(get(page.resolve("menu")).body()).isEqualTo("[\"tea\"]");
            assertThat(get(page.resolve("menu?a=1")).body()).contains("\"status\":400", "/request/query/a");
        } finally {
            serving.interrupt();
            serving.join();
        }
    }

    private static HttpResponse<String> get(URI uri) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void lintTakesSeveralFilesAndGoesOnPastAMissingOne() throws IOException {
        Run run = Run.of("lint", CAFE, broken());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("error: " + broken() + ":5: ");

        Run missing = Run.of("lint", folder.resolve("absent.yaml"), broken());
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains(folder.resolve("absent.yaml").toString());
        assertThat(missing.out()).contains("1 error", "1 document could not be read.");
    }

    @Test
    void convertPrintsAndBundles() throws IOException {
        Path part = Files.writeString(folder.resolve("part.yaml"), "type: integer");
        Path entry = Files.writeString(
                folder.resolve("entry.yaml"),
                "{openapi: 3.1.0, info: {title: T, version: '1'}, components: {schemas: {N: {$ref: part.yaml}}}}");

        Run plain = Run.of("convert", entry);
        assertThat(plain.out()).contains("\"$ref\": \"part.yaml\"");
        assertThat(plain.err()).contains("--bundle");
        assertThat(Run.of("convert", entry, "--bundle").out()).endsWith("    'N':\n      type: integer\n");
        assertThat(Run.of("convert", entry, "--bundle", "--format", "json").out())
                .startsWith("{")
                .doesNotContain("$ref");
        assertThat(Run.of("convert", entry, "--bundle", "--output", part).status())
                .isEqualTo(2);
        Files.delete(part);
        assertThat(Run.of("convert", entry, "--bundle").status()).isEqualTo(1);
    }
}
