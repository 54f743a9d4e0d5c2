package io.openapivalidation.containers.springdoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(OutputCaptureExtension.class)
class SpringdocTest {
    private static final String JSON = "application/json";
    private static final String BAD = "{\"name\":\"Far-too-long\"}";
    private static final String ENFORCE = "openapi.validation.mode=enforce";

    record Pet(@Size(max = 5) String name) {}

    @RestController
    static class Pets {
        @PostMapping({"/pets", "/admin/pets"})
        Pet add(@RequestBody Pet pet) {
            return new Pet("Rex");
        }

        @Hidden
        @GetMapping("/hidden")
        String hidden() {
            return "here";
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Groups {
        @Bean
        GroupedOpenApi admin() {
            return GroupedOpenApi.builder()
                    .group("admin")
                    .pathsToMatch("/admin/**")
                    .build();
        }

        @Bean
        GroupedOpenApi shop() {
            return GroupedOpenApi.builder().group("shop").pathsToMatch("/pets").build();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"servlet", "reactive"})
    void withNoOtherDocumentItsOwnIsCheckedInLogOnlyMode(String type, CapturedOutput log) throws Exception {
        try (var app = new CodeFirstApp(List.of(Pets.class), "spring.main.web-application-type=" + type)) {
            assertThat(app.post("/pets", JSON, BAD).statusCode()).isEqualTo(200);
            assertThat(app.get("/v3/api-docs").body())
                    .as("what springdoc serves")
                    .contains(app.address())
                    .doesNotContain("localhost");
        }
        assertThat(log)
                .contains(
                        "2 operations from springdoc under /; requests log-only",
                        "its default mode is log-only",
                        "[/request/body/name]")
                .doesNotContain("matches any controller");
    }

    @ParameterizedTest
    @CsvSource({
        "server.servlet.context-path=/shop, /shop",
        "spring.mvc.servlet.path=/mvc, /mvc",
        "springdoc.use-management-port=true, ''"
    })
    void itIsEnforcedOnRequestWhereverTheApplicationIs(String property, String prefix) throws Exception {
        try (var app = new CodeFirstApp(
                List.of(Pets.class),
                ENFORCE,
                property,
                "management.server.port=0",
                "management.server.address=127.0.0.1")) {
            assertThat(app.post(prefix + "/pets", JSON, BAD).body()).contains("\"status\":400", "/request/body/name");
            assertThat(app.post(prefix + "/pets", JSON, "{\"name\":\"Rex\"}").statusCode())
                    .isEqualTo(200);
            assertThat(app.get(prefix + "/hidden").body()).isEqualTo("here");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"servlet", "reactive"})
    void eachGroupHasItsOwnSettings(String type, CapturedOutput log) throws Exception {
        try (var app = new CodeFirstApp(
                List.of(Pets.class, Groups.class),
                "spring.main.web-application-type=" + type,
                "openapi.validation.specs.admin.spec=springdoc:admin",
                "openapi.validation.specs.admin.mode=enforce",
                "openapi.validation.specs.shop.spec=springdoc:shop")) {
            assertThat(app.post("/admin/pets", JSON, BAD).statusCode()).isEqualTo(400);
            assertThat(app.post("/pets", JSON, BAD).statusCode()).isEqualTo(200);
        }
        assertThat(log).contains("of admin: 1 operation from springdoc", "of shop: 1 operation from springdoc");
    }

    @ParameterizedTest
    @CsvSource({
        "openapi.validation.spec=springdoc:admni, did you mean admin?",
        "springdoc.api-docs.enabled=false, springdoc.api-docs.enabled=true",
        "springdoc.enable-default-api-docs=false, only the groups admin and shop"
    })
    void withNoDocumentToBeHadStartUpSaysWhatToDo(String property, String advice) {
        assertThatThrownBy(() -> new CodeFirstApp(List.of(Pets.class, Groups.class), property).close())
                .hasStackTraceContaining(advice);
    }

    @Test
    void anApplicationWithNoOperationsGetsOneWarning(CapturedOutput log) {
        new CodeFirstApp(List.of()).close();

        assertThat(log).containsOnlyOnce("no operations").doesNotContain("matches any controller");
    }
}
