package io.openapivalidation.containers.reactive;

import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.ShopDocument;
import io.openapivalidation.containers.reactive.app.KennelApp;
import io.openapivalidation.containers.reactive.app.NettyServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.ApiVersionConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** With a version in the path, a request is checked against the document of the method that Spring gives it to. */
class ReactiveVersioningTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @RestController
    static class Shop implements WebFluxConfigurer {
        @Bean
        ReactorResourceFactory ownEventLoops() {
            return KennelApp.ownEventLoops();
        }

        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.usePathSegment(1);
        }

        @GetMapping(path = "/shop/{version}/items", version = "1")
        void first() {}

        @GetMapping(path = "/shop/{version}/items", version = "2")
        void second() {}
    }

    @Test
    void eachSpellingOfAVersionGetsItsOwnDocument(@TempDir Path folder) throws IOException {
        List<String> documents = List.of(
                "openapi.validation.spec=" + ShopDocument.write(folder, "v1", 100),
                "openapi.validation.specs.two.spec=" + ShopDocument.write(folder, "v2", 10));
        try (var app = NettyServer.start(documents, List.of(Shop.class));
                var connection =
                        new Connection(app.getEnvironment().getRequiredProperty("local.server.port", Integer.class))) {
            for (var version : Map.of("v1", 100, "1.0", 100, "v2", 10, "2.0", 10, "V2.0.0", 10)
                    .entrySet()) {
                String url = "/shop/" + version.getKey() + "/items?limit=";
                connection.send(Call.get(url + version.getValue())).assertStatus(200);
                connection
                        .send(Call.get(url + (version.getValue() + 1)))
                        .assertRefused(400, "at most " + version.getValue());
            }
        }
    }
}
