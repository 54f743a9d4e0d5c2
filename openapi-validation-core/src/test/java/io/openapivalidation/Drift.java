package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.document.DocumentValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Some traffic and the text of a document, with what every suggestion for them must meet. */
record Drift(String document, List<Exchange> exchanges) {

    record Exchange(Request request, Response response) {}

    static Drift of(String version, String yaml, Exchange... exchanges) {
        String head = (version.equals("2.0") ? "swagger" : "openapi") + ": '" + version
                + "'\ninfo: {title: Test, version: '1'}\n";
        return new Drift(head + yaml, List.of(exchanges));
    }

    /** Takes JSON with single quotes for double ones; an empty type means no body. */
    static Response reply(int status, String type, String body) {
        Response.Builder response = Response.builder(status);
        return (type.isEmpty()
                        ? response
                        : response.header("Content-Type", type).body(body.replace('\'', '"')))
                .build();
    }

    OpenApiValidator validator() {
        return OpenApiValidator.builder().documentText(document).build();
    }

    Suggester fromRecording() {
        return validator()
                .suggester()
                .recording(replay -> exchanges.forEach(each -> replay.accept(each.request(), each.response())));
    }

    /** Returns the report as it is after it has been saved. */
    ContractReport report(OpenApiValidator validator) {
        ContractReport report = validator.newContractReport();
        for (Exchange exchange : exchanges) {
            Route route = validator.route(exchange.request());
            report.record(new RecordedExchange(
                    route.operation().map(Operation::id).orElse(null),
                    exchange.request().method(),
                    exchange.request().path(),
                    exchange.response().status(),
                    route.validateRequest(exchange.request()),
                    route.validateResponse(exchange.response()),
                    Set.of(),
                    Instant.EPOCH));
        }
        return ContractReport.fromJson(report.toJson());
    }

    Suggestion fromReport() {
        return validator().suggester().report(report(validator())).suggest();
    }

    Drift after(Suggestion suggestion) {
        return new Drift(suggestion.editedFiles().getOrDefault("openapi", document), exchanges);
    }

    /** Returns the edited document, having checked that it is sound and allows all the traffic. */
    Drift curedByRecording() {
        Drift cured = after(fromRecording().suggest());
        assertThat(DocumentValidator.validate(DocumentReader.builder()
                                .build()
                                .readText(cured.document)
                                .value()
                                .orElseThrow())
                        .errors())
                .isEmpty();
        assertThat(cured.report(cured.validator()).toText(10))
                .as(cured.document)
                .isEmpty();
        assertThat(cured.fromRecording().suggest().edits()).isEmpty();
        return cured;
    }

    /** Does what {@link #curedByRecording} does, and checks that a saved report gives the same edits, once. */
    Drift cured() {
        Drift cured = curedByRecording();
        assertThat(after(fromReport()).document).isEqualTo(cured.document);
        assertThat(cured.validator()
                        .suggester()
                        .report(report(validator()))
                        .suggest()
                        .edits())
                .isEmpty();
        return cured;
    }

    void assertHas(String pointer, String yaml) {
        assertThat(parse(document).at(pointer))
                .as(document)
                .isEqualTo(parse("a: " + yaml).get("a"));
    }

    private static JsonNode parse(String yaml) {
        return SourceFile.parse("memory:/a", "a", yaml).root().json();
    }
}
