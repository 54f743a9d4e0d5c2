package io.openapivalidation.containers.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.SpringApp;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.ShopDocument;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** With a version in the path, a request is checked against the document of the method that Spring gives it to. */
class VersioningTest {
    private static ConfigurableApplicationContext app;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @RestController
    static class Shop implements WebMvcConfigurer {
        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.useRequestHeader("API-Version").usePathSegment(1).addSupportedVersions("1.5", "2.5");
        }

        @GetMapping(path = "/shop/{version}/items", version = "1+")
        void first(HttpServletResponse response) {
            response.setHeader("X-Method", "first");
        }

        @GetMapping(path = "/shop/{version}/items", version = "2+")
        void second(HttpServletResponse response) {
            response.setHeader("X-Method", "second");
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        app = SpringApp.startOwn(
                Map.of(
                        "openapi.validation.specs.one.spec",
                        ShopDocument.write(folder, "v1", 100),
                        "openapi.validation.specs.two.spec",
                        ShopDocument.write(folder, "v2", 10)),
                Shop.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "v1, first, 100",
        "1.0, first, 100",
        "1.5, first, 100",
        "v2, second, 10",
        "2.0, second, 10",
        "V2.0.0, second, 10",
        "version-number-002, second, 10",
        "2.5, second, 10"
    })
    void eachSpellingOfAVersionGetsItsOwnDocument(String version, String method, int maximum) throws IOException {
        String url = "/shop/" + version + "/items?limit=";

        assertThat(SpringApp.send(app, Call.get(url + maximum))
                        .assertStatus(200)
                        .header("X-Method"))
                .isEqualTo(method);
        SpringApp.send(app, Call.get(url + (maximum + 1))).assertRefused(400, "at most " + maximum);
    }

    @Test
    void aHeaderCannotLeadPastTheDocumentThatThePathNames() throws IOException {
        SpringApp.send(app, Call.get("/shop/v1/items?limit=50").header("API-Version", 2))
                .assertRefused(404);
    }
}
