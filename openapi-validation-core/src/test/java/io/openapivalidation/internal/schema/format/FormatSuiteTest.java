package io.openapivalidation.internal.schema.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the JSON Schema test suite's cases for formats and patterns. */
class FormatSuiteTest {
    private static final Path SUITE =
            Path.of(System.getProperty("shared.dir", ""), "public/json-schema-suite/tests/draft2020-12");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date-time",
                "date",
                "time",
                "duration",
                "email",
                "idn-email",
                "hostname",
                "idn-hostname",
                "ipv4",
                "ipv6",
                "uri",
                "uri-reference",
                "iri",
                "iri-reference",
                "uri-template",
                "uuid",
                "json-pointer",
                "relative-json-pointer",
                "regex",
                "ecmascript-regex"
            })
    void formatsAgreeWithTheSuite(String file) throws IOException {
        Formats formats = new Formats(List.of(), false);
        assertAgrees(
                "optional/format/" + file,
                "format",
                (format, text) -> requireNonNull(formats.find(format)).accepts(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pattern", "optional/ecmascript-regex", "optional/non-bmp-regex"})
    void patternsAgreeWithTheSuite(String file) throws IOException {
        assertAgrees(
                file,
                "pattern",
                (pattern, text) -> SchemaPattern.compile(pattern).find(text));
    }

    private static void assertAgrees(String file, String keyword, BiPredicate<String, String> accepts)
            throws IOException {
        assumeTrue(Files.isDirectory(SUITE), "the JSON Schema test suite is absent");
        List<String> wrong = new ArrayList<>();
        int run = 0;
        for (JsonNode group :
                new ObjectMapper().readTree(SUITE.resolve(file + ".json").toFile())) {
            JsonNode value = group.get("schema").get(keyword);
            for (JsonNode test : group.get("tests")) {
                if (value != null && test.get("data").isTextual()) {
                    run++;
                    if (accepts.test(value.asText(), test.get("data").asText())
                            != test.get("valid").asBoolean()) {
                        wrong.add(test.toString());
                    }
                }
            }
        }
        assertThat(run).isPositive();
        assertThat(wrong).isEmpty();
    }
}
