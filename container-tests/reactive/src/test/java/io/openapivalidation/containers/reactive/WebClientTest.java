package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.reactive.app.KennelController;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.webflux.InvalidWebClientCallException;
import io.openapivalidation.webflux.OpenApiValidationClientFilter;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.MediaType;
import org.springframework.http.client.reactive.ClientHttpConnector;
import org.springframework.http.client.reactive.JdkClientHttpConnector;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.reactive.function.BodyInserters;
import org.springframework.web.reactive.function.client.ExchangeFilterFunction;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import reactor.core.publisher.Mono;

@ExtendWith(Watchdogs.class)
class WebClientTest {
    private static final Duration PATIENCE = Duration.ofMillis(Integer.getInteger("patienceMillis", 30_000));
    private static final OpenApiValidator KENNEL =
            OpenApiValidator.builder().document("classpath:kennel.yaml").build();
    private static final OpenApiValidationClientFilter ENFORCING = OpenApiValidationClientFilter.of(KENNEL);

    static Stream<ClientHttpConnector> connectors() {
        return Stream.of(
                new ReactorClientHttpConnector(),
                new JdkClientHttpConnector(java.net.http.HttpClient.newBuilder()
                        .version(java.net.http.HttpClient.Version.HTTP_1_1)
                        .build()));
    }

    private static WebClient client(ClientHttpConnector connector, ExchangeFilterFunction filter) {
        return WebClient.builder()
                .baseUrl("http://127.0.0.1:" + NettyServer.UNCHECKED.port())
                .clientConnector(connector)
                .filter(filter)
                .build();
    }

    private static String post(WebClient client, String pet) {
        return client.post()
                .uri("/pets")
                .contentType(MediaType.APPLICATION_JSON)
                .bodyValue(pet)
                .retrieve()
                .bodyToMono(String.class)
                .block(PATIENCE);
    }

    private static Mono<String> get(WebClient client, String uri) {
        return client.get().uri(uri).retrieve().bodyToMono(String.class);
    }

    @ParameterizedTest
    @MethodSource("connectors")
    void anInvalidRequestIsNotSent(ClientHttpConnector connector) {
        WebClient client = client(connector, ENFORCING);
        assertThat(post(client, GOOD)).isEqualTo(GOOD);
        KennelController.SEEN.clear();

        assertThatThrownBy(() -> post(client, BAD))
                .isInstanceOfSatisfying(
                        InvalidWebClientCallException.class,
                        e -> assertThat(e.wasSent()).isFalse());
        assertThatThrownBy(() -> get(client, "/pets?limit=999").block(PATIENCE))
                .isInstanceOf(InvalidWebClientCallException.class);
        assertThatThrownBy(() -> client.post()
                        .uri("/forms")
                        .body(BodyInserters.fromMultipartData("name", BAD_NAME))
                        .retrieve()
                        .toBodilessEntity()
                        .block(PATIENCE))
                .isInstanceOf(InvalidWebClientCallException.class);
        assertThat(KennelController.SEEN).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("connectors")
    void anInvalidResponseIsNotReturnedButAnErrorIs(ClientHttpConnector connector) throws InterruptedException {
        Watchdogs.takeLeaks(); // Those of earlier tests are not this one's.
        WebClient client = client(connector, ENFORCING);
        assertThat(get(client, "/replies/bytewise").block(PATIENCE)).isEqualTo(GOOD);
        for (String way : List.of("bytewise?name=" + BAD_NAME, "wrong-events", "empty-202")) {
            assertThatThrownBy(() -> get(client, "/replies/" + way).retry(1).block(PATIENCE))
                    .isInstanceOfSatisfying(
                            InvalidWebClientCallException.class,
                            e -> assertThat(e.wasSent()).isTrue());
        }
        assertThatThrownBy(() -> get(client, "/replies/gone").block(PATIENCE))
                .isInstanceOf(WebClientResponseException.Gone.class);
        assertThat(Watchdogs.takeLeaks()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("connectors")
    void logOnlyReturnsEverythingAndRecordsIt(ClientHttpConnector connector) {
        ContractReport report = KENNEL.newContractReport();
        assertThat(post(
                        client(
                                connector,
                                ENFORCING.mode(ValidationMode.LOG_ONLY).recordTo(report)),
                        BAD))
                .isEqualTo(BAD);
        Watchdogs.until(() -> report.toJson().contains("/request/body/name")
                && report.toJson().contains("/response/body/name"));
    }

    @ParameterizedTest
    @EnumSource(ValidationMode.class)
    void aStreamIsNotHeldBack(ValidationMode mode) {
        WebClient client = client(new ReactorClientHttpConnector(), ENFORCING.mode(mode));
        assertThat(client.get()
                        .uri("/replies/events")
                        .retrieve()
                        .bodyToFlux(String.class)
                        .blockFirst(PATIENCE))
                .contains("First");
    }

    @Test
    void aResponsePastTheLimitIsReturnedWhole() {
        OpenApiValidator small = OpenApiValidator.builder()
                .document("classpath:kennel.yaml")
                .maxResponseBodySize(10_000)
                .build();
        WebClient client = client(new ReactorClientHttpConnector(), OpenApiValidationClientFilter.of(small));
        assertThat(get(client, "/replies/chunks?size=100000").block(PATIENCE)).isEqualTo(Bodies.petOfSize(100_000));
    }
}
