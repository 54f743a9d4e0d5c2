package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.MeterRegistry;
import io.openapivalidation.spring.internal.monitoring.ContractEndpoint;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContractEvidenceTest {

    @Test
    void trafficShowsInTheEndpointAndTheMetrics() throws Exception {
        try (App app = App.start(
                List.of(Counts.class),
                "spec=classpath:evidence.yaml",
                "mode=log-only",
                "/server.servlet.context-path=/shop",
                "/management.endpoints.web.exposure.include=contract")) {
            app.get("/shop/v1/counts");
            app.get("/shop/v1/counts?of=true&s3cret=1");
            app.post("/shop/v1/hooks/s3cret", "1");
            // An exchange is counted just after its reply has left; one connection serves its requests in turn.
            app.get("/shop/actuator");

            HttpResponse<String> json = app.get("/shop/actuator/contract", "Accept", "*/*");
            JsonNode report = new ObjectMapper().readTree(json.body());
            assertThat(json.headers().firstValue("Content-Type")).contains("application/json");
            assertThat(report.at("/operations/0/seen").asInt()).isEqualTo(2);
            assertThat(report.at("/operations/0/violations").findValuesAsText("direction"))
                    .containsExactly("request", "response");
            assertThat(report.get("undocumentedRoutes").findValuesAsText("path"))
                    .containsExactly("/v1/hooks/{}");
            assertThat(report.get("operationsWithoutController").toString()).isEqualTo("[\"listPlans\"]");
            assertThat(report.get("controllersWithoutOperation").toString()).contains("/v1/hooks/{token}");

            assertThat(app.get(
                                    "/shop/actuator/contract?minExchanges=7",
                                    "Accept",
                                    "text/html,application/xml;q=0.9,*/*;q=0.8")
                            .body())
                    .startsWith("<!doctype html>")
                    .contains("at least 7 requests");
            assertThat(app.get("/shop/actuator/contract?spec=other").statusCode())
                    .isEqualTo(404);

            MeterRegistry meters = app.context.getBean(MeterRegistry.class);
            assertThat(meters.get("openapi.validation.exchanges")
                            .tags("operation", "getCount", "result", "valid")
                            .counter()
                            .count())
                    .isOne();
            assertThat(meters.get("openapi.validation.exchanges")
                            .tags("operation", "none", "unchecked", "unknown_route")
                            .counter()
                            .count())
                    .isOne();
            assertThat(meters.get("openapi.validation.violations")
                            .tags("direction", "response", "keyword", "type")
                            .counter()
                            .count())
                    .isOne();
            assertThat(meters.get("openapi.validation.cost")
                            .tags("operation", "getCount")
                            .timer()
                            .count())
                    .isEqualTo(2);
            assertThat(meters.getMeters().stream().map(meter -> meter.getId().toString()))
                    .noneMatch(id -> id.contains("s3cret"));
        }
    }

    @Test
    void aReplacedResponseIsDriftWithAPatchAndARefusedRequestIsNot() throws Exception {
        try (App app = App.start(
                List.of(Counts.class),
                "spec=classpath:evidence.yaml",
                "/management.endpoints.web.exposure.include=contract")) {
            assertThat(app.get("/v1/counts?of=true").statusCode()).isEqualTo(500);
            assertThat(app.get("/v1/counts?junk=1").statusCode()).isEqualTo(400);
            app.get("/actuator");

            assertThat(new ObjectMapper()
                            .readTree(app.get("/actuator/contract").body())
                            .get("causes")
                            .findValuesAsText("origin"))
                    .containsExactlyInAnyOrder("RESPONSE", "REFUSED_REQUEST");
            assertThat(app.get("/actuator/contract", "Accept", "text/html").body())
                    .contains("href=\"?format=patch\"");
            assertThat(app.get("/actuator/contract?format=patch").body())
                    .startsWith("--- a/src/test/resources/evidence.yaml\n")
                    .contains("{type: [integer, boolean]}")
                    .doesNotContain("junk");
        }
    }

    @Test
    void theEndpointIsAbsentUntilExposed() throws Exception {
        try (App app = App.start(List.of(Counts.class), "spec=classpath:evidence.yaml")) {
            assertThat(app.get("/actuator/contract").statusCode()).isEqualTo(404);
            assertThat(app.context.getBeansOfType(ContractEndpoint.class)).isEmpty();
        }
    }
}
