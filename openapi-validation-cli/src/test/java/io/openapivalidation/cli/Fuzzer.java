package io.openapivalidation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Jazzer's entry point for HAR entries and saved reports. {@code scripts/fuzz} runs it. */
public final class Fuzzer {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final OpenApiValidator VALIDATOR =
            OpenApiValidator.builder().document("classpath:cafe.yaml").build();

    private Fuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        ContractReport report = VALIDATOR.newContractReport();
        int number = 0;
        for (JsonNode entry : MAPPER.readTree(Fuzzer.class.getResourceAsStream("/traffic.har"))
                .at("/log/entries")) {
            Files.writeString(folder.resolve("seed-" + number++), entry.toString());
            record(HarEntry.of(entry), report);
        }
        Files.writeString(folder.resolve("report"), report.toJson());
    }

    public static void fuzzerTestOneInput(byte[] input) {
        ContractReport report;
        HarEntry entry = null;
        try {
            JsonNode json = MAPPER.readTree(input);
            report = json.has("version") ? ContractReport.fromJson(json.toString()) : VALIDATOR.newContractReport();
            entry = json.has("version") ? null : HarEntry.of(json);
        } catch (IOException | IllegalArgumentException refused) {
            return;
        }
        if (entry != null) {
            record(entry, report);
        }
        assertThat(ContractReport.fromJson(report.toJson()).toHtml(1)).doesNotContain("<script");
    }

    private static void record(HarEntry entry, ContractReport report) {
        Request request = entry.request();
        ValidationReport sent = VALIDATOR.validateRequest(request);
        ValidationReport received =
                entry.response() == null ? null : VALIDATOR.validateResponse(request, entry.response());
        report.record(new RecordedExchange(
                sent.operationId().orElse(null),
                request.method(),
                request.path(),
                200,
                sent,
                received,
                Set.of(),
                entry.time()));
    }
}
