package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.http.MessageBuilder;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TestFactory
    List<DynamicTest> everyCaseGetsItsVerdictWithAndWithoutTheFastPath() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> folders = Files.list(CASES)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                OpenApiValidator.Builder builder = OpenApiValidator.builder()
                        .document(folder.resolve("openapi.yaml"))
                        .tolerateFlaws(folder.getFileName().toString().startsWith("flaw-"));
                OpenApiValidator fast = builder.build();
                OpenApiValidator slow = builder.fastPath(false).build();
                for (JsonNode exchange :
                        new ObjectMapper().readTree(folder.resolve("cases.json").toFile())) {
                    tests.add(dynamicTest(
                            folder.getFileName() + ": " + exchange.get("name").asText(), () -> {
                                ValidationReport report = validate(fast, exchange);
                                assertVerdict(report, exchange, !fast.flaws().isEmpty());
                                assertThat(validate(slow, exchange)).isEqualTo(report);
                            }));
                }
            }
        }
        return tests;
    }

    private static void assertVerdict(ValidationReport report, JsonNode exchange, boolean flawed) {
        String verdict =
                report.isValid() ? "VALID" : report.violations().get(0).code().name();
        assertThat(verdict)
                .as("%s: %s", exchange.get("name"), report)
                .isEqualTo(exchange.get("expect").asText());
        assertThat(report.unchecked())
                .as("%s", exchange.get("name"))
                .isSubsetOf(flawed ? Set.of(UncheckedReason.DOCUMENT_FLAW) : Set.of());
        if (exchange.has("at")) {
            String location = (exchange.has("response") ? "/response/body" : "/request/body")
                    + exchange.get("at").asText();
            assertThat(report.violations()).extracting(Violation::location).contains(location);
        }
    }

    private static ValidationReport validate(OpenApiValidator validator, JsonNode exchange) {
        JsonNode sent = exchange.get("request");
        Request request = fill(
                        Request.builder(
                                sent.get("method").asText(), sent.get("url").asText()),
                        sent)
                .build();
        ValidationReport report = validator.validateRequest(request);
        JsonNode reply = exchange.get("response");
        return reply == null
                ? report
                : report.and(validator.validateResponse(
                        request,
                        fill(Response.builder(reply.get("status").asInt()), reply)
                                .build()));
    }

    private static <B extends MessageBuilder<B>> B fill(B builder, JsonNode message) {
        for (Map.Entry<String, JsonNode> header : message.path("headers").properties()) {
            for (JsonNode value : header.getValue().isArray() ? header.getValue() : List.of(header.getValue())) {
                builder.header(header.getKey(), value.asText());
            }
        }
        return message.has("bodyBase64")
                ? builder.body(
                        Base64.getDecoder().decode(message.get("bodyBase64").asText()))
                : builder.body(message.path("body").asText());
    }
}
