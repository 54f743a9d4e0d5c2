package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the official JSON Schema Test Suite through the public entry point, with and without the fast path. */
class JsonSchemaSuiteTest {
    private static final ObjectMapper EXACT = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    @ParameterizedTest
    @CsvSource({"draft2020-12, DRAFT_2020_12", "draft4, DRAFT_4"})
    void everyRequiredTestPasses(String folder, SchemaValidator.Draft draft) throws IOException {
        assertThat(failures(folder, draft, false)).isEmpty();
    }

    @Test
    void everyOptionalTestOf2020Passes() throws IOException {
        assertThat(failures("draft2020-12/optional", SchemaValidator.Draft.DRAFT_2020_12, true))
                .isEmpty();
    }

    @Test
    void optionalTestsOfDraft4PassButForWholeNumbersWithAFraction() throws IOException {
        // OpenAPI defines integers mathematically, so 1.0 is one in every draft.
        assertThat(failures("draft4/optional", SchemaValidator.Draft.DRAFT_4, true))
                .singleElement()
                .asString()
                .startsWith("zeroTerminatedFloats.json");
    }

    private static List<String> failures(String folder, SchemaValidator.Draft draft, boolean optional)
            throws IOException {
        Path suite = Fixtures.publicData("json-schema-suite");
        SchemaValidator.Builder builder = SchemaValidator.builder().draft(draft);
        for (Path remote : jsonFiles(suite.resolve("remotes"), Integer.MAX_VALUE)) {
            String path = suite.resolve("remotes").relativize(remote).toString().replace('\\', '/');
            builder.reference("http://localhost:1234/" + path, Files.readString(remote));
        }
        List<String> failures = new ArrayList<>();
        int total = 0;
        for (Path file : jsonFiles(suite.resolve("tests").resolve(folder), optional ? 2 : 1)) {
            builder.assertFormats(file.getParent().endsWith("format"));
            for (JsonNode group : EXACT.readTree(file.toFile())) {
                builder.schemaText(group.get("schema").toString());
                SchemaValidator fast = builder.fastPath(true).build();
                SchemaValidator slow = builder.fastPath(false).build();
                for (JsonNode test : group.get("tests")) {
                    String name = file.getFileName() + ": " + group.get("description") + ": " + test.get("description");
                    ValidationReport report = fast.validateJson(test.get("data").toString());
                    assertThat(slow.validateJson(test.get("data").toString()))
                            .as(name)
                            .isEqualTo(report);
                    total++;
                    if (report.isValid() != test.get("valid").booleanValue()) {
                        failures.add(name);
                    }
                }
            }
        }
        assertThat(total).isPositive();
        System.out.printf("JSON Schema suite, %s: %d of %d%n", folder, total - failures.size(), total);
        return failures;
    }

    private static List<Path> jsonFiles(Path folder, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }
}
