package io.openapivalidation.containers.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.openapivalidation.containers.app.Logs;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.SpringApp;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What the container would have said about a form or an upload is still said, and to the right party. */
class ServerLimitsTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @RestController
    static class Forms {
        @PostMapping({"/api/forms", "/api/photos"})
        Map<String, String> byParameters(@RequestParam String name) {
            return Map.of("name", name);
        }

        @PostMapping("/api/forms/body")
        Map<String, String> byStream(InputStream body) throws IOException {
            return Map.of("name", String.valueOf(body.readAllBytes().length));
        }
    }

    @Test
    void theLimitOnAFormsSizeStillHoldsForParameters() throws IOException {
        assumeFalse(Server.isUndertow(), "Undertow limits the stream itself.");
        String form = "name=Rex&note=" + "x".repeat(2000);
        try (var app = SpringApp.startOwn(
                Map.of("server.tomcat.max-http-form-post-size", "1KB", "server.jetty.max-http-form-post-size", "1KB"),
                Forms.class)) {
            // Jetty 12.1 sees the declared length, and answers 400 itself, as it does without the filter.
            assertThat(SpringApp.send(app, Call.post("/api/forms").form(form)).status())
                    .isIn(400, 413);
            SpringApp.send(app, Call.post("/api/forms").form(form).chunked()).assertRefused(413, "at most 1024 bytes");
            SpringApp.send(app, Call.post("/api/forms").form("name=Rex")).assertOk(Bodies.pet("Rex"));
            SpringApp.send(app, Call.post("/api/forms/body").form(form)).assertOk(Bodies.pet("2014"));
        }
    }

    @Test
    void anUnusableUploadDirectoryIsTheServersFault(@TempDir Path folder) throws IOException {
        Path uploads = Files.createDirectory(folder.resolve("uploads"));
        try (var app =
                SpringApp.startOwn(Map.of("spring.servlet.multipart.location", uploads.toString()), Forms.class)) {
            Files.delete(uploads);
            Files.createFile(uploads);

            List<String> log = Logs.during(
                    Server.OFF,
                    "WARN",
                    () -> assertThatCode(() -> SpringApp.send(
                                            app, Call.post("/api/photos").photo("Rex", 100_000))
                                    .assertRefused(500, "could not store the upload"))
                            .doesNotThrowAnyException());

            assertThat(log).singleElement().asString().contains("spring.servlet.multipart.location");
        }
    }
}
