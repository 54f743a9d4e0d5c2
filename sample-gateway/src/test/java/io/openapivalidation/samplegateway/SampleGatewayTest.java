package io.openapivalidation.samplegateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.test.web.reactive.server.WebTestClient;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

class SampleGatewayTest {
    @Test
    void theGatewayChecksBothDirectionsUnderItsOwnPath() {
        List<String> forwarded = new CopyOnWriteArrayList<>();
        DisposableServer shop = HttpServer.create()
                .host("127.0.0.1")
                .port(0)
                .handle((request, response) -> {
                    forwarded.add(request.uri());
                    return response.header("Content-Type", "application/json")
                            .sendString(Mono.just(request.uri().endsWith("/books") ? "[]" : "{}"));
                })
                .bindNow();
        try (var gateway = SpringApplication.run(
                GatewayApplication.class,
                "--server.port=0",
                "--server.shutdown=immediate",
                "--bookshop.url=http://127.0.0.1:" + shop.port())) {
            WebTestClient client = WebTestClient.bindToServer()
                    .baseUrl("http://127.0.0.1:" + gateway.getEnvironment().getProperty("local.server.port"))
                    .responseTimeout(Duration.ofSeconds(30))
                    .build();

            client.get().uri("/shop/books").exchange().expectStatus().isOk();
            client.get().uri("/shop/books?limit=many").exchange().expectStatus().isBadRequest();
            client.get().uri("/shop/books/1").exchange().expectStatus().isEqualTo(500);
            assertThat(forwarded).containsExactly("/api/books", "/api/books/1");
            shop.disposeNow();
        }
    }
}
