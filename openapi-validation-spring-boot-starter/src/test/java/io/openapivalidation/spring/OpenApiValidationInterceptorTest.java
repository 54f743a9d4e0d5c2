package io.openapivalidation.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.servlet.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.client.BufferingClientHttpRequestFactory;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

class OpenApiValidationInterceptorTest {
    private static App server;
    private static String base;

    private final OpenApiValidator validator = OpenApiValidator.builder()
            .document("classpath:evidence.yaml")
            .maxResponseBodySize(5)
            .build();
    private final ContractReport report = validator.newContractReport();
    private final OpenApiValidationInterceptor enforcing =
            OpenApiValidationInterceptor.of(validator).recordTo(report);

    @BeforeAll
    static void start() {
        server = App.start(List.of(Counts.class), "enabled=false");
        base = "http://127.0.0.1:" + server.context.getEnvironment().getProperty("local.server.port") + "/v1";
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String count(OpenApiValidationInterceptor interceptor, String of) {
        return RestClient.builder()
                .requestInterceptor(interceptor)
                .build()
                .get()
                .uri(base + "/counts?of=" + of)
                .retrieve()
                .body(String.class);
    }

    private JsonNode counted(String pointer) throws IOException {
        return new ObjectMapper().readTree(report.toJson()).at("/operations/0" + pointer);
    }

    @Test
    void enforcingStopsABadRequestAndABadResponse() {
        assertThat(count(enforcing, "12345")).isEqualTo("12345");
        assertThatThrownBy(() -> count(enforcing, "far-too-long"))
                .isInstanceOfSatisfying(
                        InvalidCallException.class, e -> assertThat(e.wasSent()).isFalse())
                .hasMessage(
                        "Invalid outgoing request to getCount: [/request/query/of] Query parameter of must have at most 9 characters.");
        assertThatThrownBy(() -> count(enforcing, "true"))
                .isInstanceOfSatisfying(
                        InvalidCallException.class, e -> assertThat(e.wasSent()).isTrue());
        assertThat(count(enforcing, "123456"))
                .as("a response that is too large to check")
                .isEqualTo("123456");
        assertThatThrownBy(() -> count(enforcing, "failure"))
                .isInstanceOf(HttpServerErrorException.class)
                .hasMessageContaining("failure");
    }

    @Test
    void logOnlyChangesNothingAndCountsEverything() throws IOException {
        OpenApiValidationInterceptor logging = enforcing.mode(Mode.LOG_ONLY);
        for (String of : List.of("1", "true", "123456789")) {
            assertThat(count(logging, of)).isEqualTo(of);
        }
        assertThat(count(enforcing.sampleRate(0), "far-too-long")).isEqualTo("far-too-long");

        assertThat(counted("/seen").asInt()).isEqualTo(4);
        assertThat(counted("/invalid").asInt()).isOne();
        assertThat(counted("/unchecked").toString()).isEqualTo("{\"NOT_SAMPLED\":1,\"OVER_LIMIT\":1}");
    }

    @ParameterizedTest
    @CsvSource({"ENFORCE, true", "ENFORCE, false", "LOG_ONLY, true", "LOG_ONLY, false"})
    void aBufferedBodyCanStillBeReadByEachInterceptor(Mode mode, boolean loggingFirst) throws IOException {
        List<String> logged = new ArrayList<>();
        ClientHttpRequestInterceptor logging = (request, body, execution) -> {
            request.getHeaders().add("X-Trace", null);
            ClientHttpResponse response = execution.execute(request, body);
            logged.add(new String(response.getBody().readAllBytes(), UTF_8));
            return response;
        };
        RestClient client = RestClient.builder()
                .requestFactory(new BufferingClientHttpRequestFactory(new SimpleClientHttpRequestFactory()))
                .requestInterceptors(all -> all.addAll(
                        loggingFirst ? List.of(logging, enforcing.mode(mode)) : List.of(enforcing.mode(mode), logging)))
                .build();

        assertThat(client.get().uri(base + "/counts?of=12").retrieve().body(String.class))
                .isEqualTo("12");
        assertThat(logged).containsExactly("12");
        assertThat(counted("/seen").asInt()).isOne();
        assertThat(counted("/unchecked")).isEmpty();
    }

    @Test
    void aWebhookIsHeldToItsOperationAtAnyUrl() {
        RestTemplate template = new RestTemplate();
        template.getInterceptors()
                .add(OpenApiValidationInterceptor.of(
                        validator, validator.webhook("counted").orElseThrow()));
        template.getMessageConverters()
                .removeIf(converter -> !converter.getClass().getName().contains("Jackson2Http"));

        assertThat(template.postForEntity(base + "/hooks/a", 7, Void.class)
                        .getStatusCode()
                        .value())
                .isEqualTo(204);
        assertThatThrownBy(() -> template.postForEntity(base + "/hooks/a", true, Void.class))
                .hasMessageContaining("must be an integer");
    }
}
