package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractReportTest {
    private static final Instant NOON = Instant.parse("2026-01-15T12:00:00Z");

    private final OpenApiValidator validator = document("3.1.0", """
            servers: [{url: /v1}]
            paths:
              /pets:
                post:
                  operationId: addPets
                  requestBody: {content: {application/json: {schema: {items: {additionalProperties: {type: string}}}}}}
                  responses: {'204': {description: Added}, 4XX: {description: Refused}}
              /pets/{id}:
                get:
                  responses: {'204': {description: There}}
            """).build();
    private final ContractReport report = validator.newContractReport();

    private void send(String method, String url, String json, int status, int second) {
        Request request = Request.builder(method, url)
                .header("Content-Type", "application/json")
                .body(json.replace('\'', '"'))
                .build();
        ValidationReport checked = validator.validateRequest(request);
        String id = checked.operationId().orElse(null);
        ValidationReport reply = id == null
                ? null
                : validator.validateResponse(request, Response.builder(status).build());
        report.record(new RecordedExchange(
                id, method, request.path(), status, checked, reply, Set.of(), NOON.plusSeconds(second)));
    }

    private static JsonNode json(ContractReport report) throws IOException {
        return new ObjectMapper().readTree(report.toJson());
    }

    private void sendTheStoredTraffic() {
        send("POST", "/v1/pets", "[{'age':1},{'age':2}]", 204, 5);
        send("POST", "/v1/pets", "[{},{'age':3}]", 500, 1);
        send("POST", "/v1/pets", "[".repeat(300), 400, 2);
        send("GET", "/v1/pets/7", "", 204, 3);
        send("GET", "/v1/pets/7/photos", "", 200, 4);
        report.record(new RecordedExchange(
                "addPets", "POST", "/v1/pets", 204, null, null, Set.of(UncheckedReason.NOT_SAMPLED), NOON));
    }

    /** These files are what users have stored: a later format adds a file, and never changes one. */
    private static String stored(int version) throws IOException {
        return Files.readString(Path.of("src/test/resources/contract-report-v" + version + ".json"));
    }

    @Test
    void versionTwoIsWrittenAndReadWhole() throws IOException {
        sendTheStoredTraffic();
        send("POST", "/v1/pets?tag=a&tag=b", "[{'age':{'years':[1]},'size':{'years':null}}]", 201, 6);
        send("POST", "/v1/pets", "[{'a':null,'b':null}]", 204, 7);
        String written =
                report.withUnmatched(List.of("addPets"), List.of("GET /old")).toJson();

        assertThat(new ObjectMapper().readTree(written)).isEqualTo(new ObjectMapper().readTree(stored(2)));
        assertThat(json(ContractReport.fromJson(stored(2)))).isEqualTo(new ObjectMapper().readTree(stored(2)));
    }

    @Test
    void versionOneIsReadWholeAndMerges() throws IOException {
        ContractReport old = ContractReport.fromJson(stored(1));
        ObjectNode content = (ObjectNode) new ObjectMapper().readTree(stored(1));
        assertHolds(json(old), content.without("version"));
        assertThat(old.readyToEnforce(1)).containsExactly("GET /pets/{id}");
        assertThat(validator.suggester().report(old).suggest().toText())
                .startsWith("No edits")
                .contains("version 1");

        JsonNode sum = json(ContractReport.merge(List.of(old, ContractReport.fromJson(stored(2)), old)));
        assertThat(sum.at("/operations/0/seen").asInt()).isEqualTo(14);
        assertThat(sum.at("/operations/0/violations/0/count").asInt()).isEqualTo(4);
    }

    private static void assertHolds(JsonNode whole, JsonNode part) {
        part.properties().forEach(member -> assertHolds(whole.path(member.getKey()), member.getValue()));
        for (int i = 0; part.isArray() && i < part.size(); i++) {
            assertHolds(whole.path(i), part.get(i));
        }
        if (part.isValueNode()) {
            assertThat(whole).isEqualTo(part);
        }
    }

    @Test
    void aCauseIsOneEntryAndWhatDiffersIsKeptApart() {
        send("GET", "/v1/pets/7", "", 404, 0);
        send("GET", "/v1/pets/7", "", 500, 0);
        send("POST", "/v1/pets", "[]", 500, 0);
        send("POST", "/v1/pets", "[{'a':1,'b':1},{'a':1}]", 400, 0);
        send("GET", "/v1/owners", "", 500, 0);

        assertThat(report.toText(10).lines().filter(line -> !line.contains("In Spring")))
                .containsExactly(
                        "Drift (bad responses, and bad requests that the application accepted):",
                        "      2  The response status 500 is not declared.",
                        "         5xx response of 2 operations; openapi:9 and 1 more",
                        "      1  The response status 404 is not declared.",
                        "         4xx response of GET /pets/{id}; openapi:12",
                        "Bad clients (bad requests that failed already, so that enforcing breaks nothing):",
                        "      1  body[*].a must be a string, but is a number.",
                        "         request of addPets; openapi:8",
                        "Undocumented routes:",
                        "      1  GET /v1/owners (not served)");
    }

    @Test
    void onlyWhatEnforcingWouldNewlyBreakBlocksAnOperation() throws IOException {
        send("POST", "/v1/pets", "[{'age':1}]", 400, 0);
        send("GET", "/v1/pets/7", "", 404, 0);
        assertThat(report.readyToEnforce(1)).containsExactly("addPets", "GET /pets/{id}");
        assertThat(report.withErrorResponsesEnforced().readyToEnforce(1)).containsExactly("addPets");

        send("POST", "/v1/pets", "[{'age':1}]", 204, 0);
        JsonNode json = new ObjectMapper().readTree(report.toJson(2));
        assertThat(json.findValues("blockedBy").toString())
                .isEqualTo("[[\"ACCEPTED_BAD_REQUESTS\"], [\"TOO_FEW_EXCHANGES\"]]");
    }

    @Test
    void replicasMerge() throws IOException {
        sendTheStoredTraffic();
        ContractReport earlier = ContractReport.fromJson(report.toJson());
        send("POST", "/v1/pets", "[{'age':1}]", 204, 9);
        JsonNode sum = json(ContractReport.merge(List.of(earlier, report)));

        assertThat(sum.at("/operations/0/seen").asInt()).isEqualTo(9);
        assertThat(sum.at("/operations/0/unchecked/OVER_LIMIT").asInt()).isEqualTo(2);
        assertThat(sum.at("/operations/0/violations/0/count").asInt()).isEqualTo(3);
        assertThat(sum.at("/operations/0/violations/0/first").asText()).isEqualTo("2026-01-15T12:00:05Z");
        assertThat(sum.at("/operations/0/violations/0/last").asText()).isEqualTo("2026-01-15T12:00:09Z");
        assertThat(sum.at("/undocumentedRoutes/0/count").asInt()).isEqualTo(2);
    }

    @Test
    void onlyOperationsWithEnoughCleanTrafficAreReady() {
        send("GET", "/v1/pets/7", "", 204, 0);
        send("POST", "/v1/pets", "[]", 204, 0);
        assertThat(report.readyToEnforce(2)).isEmpty();
        send("POST", "/v1/pets", "[".repeat(300), 204, 0);

        assertThat(report.readyToEnforce(1)).containsExactly("GET /pets/{id}");
        assertThat(report.hasDrift()).isFalse();
        assertThat(report.toHtml(1)).contains("&#34;[GET /pets/{id}]&#34;: {mode: enforce}");
        assertThat(report.coverage()).isEqualTo(new ContractReport.Coverage(2, List.of(), 3, List.of("addPets 4XX")));
    }

    @Test
    void junkIsBoundedAndCrowdsNothingOut() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String word = random.ints(8, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
            send("POST", "/v1/pets?" + word, "[]", 204, 0);
            send("GET", "/v1/" + word, "", 404, 0);
        }
        send("POST", "/v1/pets", "[{'age':1}]", 204, 0);
        send("GET", "/v1/owners", "", 200, 0);
        JsonNode json = json(report);

        assertThat(json.at("/operations/0/violations")).hasSize(22);
        assertThat(json.at("/undocumentedRoutes")).hasSize(202);
        assertThat(json.toString()).contains("/request/body/*/age", "/v1/owners");
        assertThat(json(ContractReport.fromJson(report.toJson()))).isEqualTo(json);
    }

    @Test
    void namesAndSegmentsThatLookLikeDataAreNotKept() {
        send(
                "POST",
                "/v1/pets",
                "[{'s3cret@example.org':1,'s3cret-20240531':1,'" + "s3cret".repeat(20) + "':1,'s3cret@\\n':1}]",
                204,
                0);
        send("POST", "/v1/pets?q=secret", "[{'a':{'b':'secret','s3cret@example.org':['secret']}}]", 204, 0);
        send("GET", "/v1/pets/secret/photos/secret", "", 200, 0);
        send("SECRET", "/v1/reset/secret;secret", "", 200, 0);

        assertThat(report.toJson())
                .doesNotContainIgnoringCase("s3cret")
                .doesNotContainIgnoringCase("secret")
                .contains("/v1/pets/{}/photos/{}", "/v1/reset/{}");
    }

    @Test
    void namesStayTextOnThePage() {
        send("POST", "/v1/pets", "[{'<script>':1}]", 204, 0);
        assertThat(report.toHtml(1)).doesNotContain("<script").contains("&#60;script&#62;");
    }

    @Test
    void noExchangeIsLostAmongThreads() throws IOException {
        IntStream.range(0, 2000).parallel().forEach(i -> send("POST", "/v1/pets", "[{'age':1}]", 204, i));
        assertThat(json(report).at("/operations/0/violations/0/count").asInt()).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            {"log":{}} | not a contract report
            { | malformed
            {"version":3,"operations":[]} | use a newer release
            {"version":1,"operations":[{"id":1}]} | "id" must be text
            """)
    void whatIsNoReportIsRefusedWithItsReason(String json, String reason) {
        assertThatThrownBy(() -> ContractReport.fromJson(json))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }
}
