package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.servlet.Mode;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.pattern.PathPatternParser;

@ExtendWith(OutputCaptureExtension.class)
class StarterTest {

    @Test
    void theDefaultsEnforceBothDirections(CapturedOutput log) throws Exception {
        try (App app = App.start(List.of(Pets.class))) {
            assertThat(log)
                    .contains(
                            "5 operations under /v1; requests enforced; responses enforced; 1 operation without a controller");
            assertThat(app.post("/v1/pets", "{\"name\":\"Rex\"}").body()).isEqualTo("{\"name\":\"Rex\"}");
            assertThat(app.get("/v1/pets/13").statusCode()).isEqualTo(500);
            assertThat(app.send("OPTIONS", "/v1/pets", "").statusCode()).isEqualTo(200);

            HttpResponse<String> refusal =
                    app.post("/v1/pets", "{\"chip\":\"s3cret\"}", "Origin", "https://shop.example");
            assertThat(refusal.statusCode()).isEqualTo(400);
            assertThat(refusal.headers().allValues("Access-Control-Allow-Origin"))
                    .containsExactly("https://shop.example");
        }
        assertThat(log)
                .contains(
                        "Invalid response for getPet (GET /pets/{petId}) in Pets.get, refused with 500 after the request was carried out: [/response/body/name]")
                .contains("Invalid request for addPet (POST /pets), refused with 400: [/request/body/name]")
                .doesNotContain("s3cret");
    }

    @Test
    void staticFilesAndTheErrorPagePassUnderTheBasePath() throws Exception {
        try (App app = App.start(List.of(), "base-path=/")) {
            assertThat(app.get("/hello.txt").body()).startsWith("hello");
            assertThat(app.get("/error").body()).contains("timestamp");
            assertThat(app.get("/absent.txt").body()).contains("INVALID_ROUTE");
        }
    }

    @Test
    void anOperationsPropertiesWinOverTheGeneralOnes() throws Exception {
        try (App app = App.start(
                List.of(Pets.class),
                "mode=log-only",
                "operations.addPet.mode=enforce",
                "base-path=/shop/v1",
                "/server.servlet.context-path=/shop")) {
            assertThat(app.get("/shop/v1/pets/13").body()).isEqualTo("{\"name\":13}");
            assertThat(app.post("/shop/v1/pets", "{}").statusCode()).isEqualTo(400);
        }
    }

    @RestController
    static class Marked implements WebMvcConfigurer {
        @Override
        public void configurePathMatch(PathMatchConfigurer paths) {
            PathPatternParser anyCase = new PathPatternParser();
            anyCase.setCaseSensitive(false);
            paths.setPatternParser(anyCase);
        }

        @GetMapping("/v1/pets")
        String unmarked() {
            return "unchecked";
        }

        @PostMapping("/v1/pets")
        @ValidateOpenApi(mode = Mode.LOG_ONLY)
        String logged() {
            return "logged";
        }

        @GetMapping("/v1/pets/{id}")
        @ValidateOpenApi(response = false)
        String enforced() {
            return "enforced";
        }

        @DeleteMapping("/old/animals/{number}")
        @ValidateOpenApi(operationId = "removePet")
        void named() {}
    }

    @Test
    void inAnnotatedScopeOnlyMarkedControllersAreCheckedUnderAnySpelling() throws Exception {
        try (App app = App.start(List.of(Marked.class), "scope=annotated")) {
            assertThat(app.get("/v1/pets?limit=99").body()).isEqualTo("unchecked");
            assertThat(app.post("/v1/pets", "{}").body()).isEqualTo("logged");
            assertThat(app.get("/V1/PETS/1").body()).isEqualTo("enforced");
            for (String path : List.of("/v1/pets/101", "/V1/PETS/101", "/v1/pets/featured")) {
                assertThat(app.get(path).body()).as(path).contains("/request/path/petId");
            }
            assertThat(app.send("DELETE", "/old/animals/1", "", "Authorization", "Bearer x")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(app.send("DELETE", "/old/animals/101", "", "Authorization", "Bearer x")
                            .statusCode())
                    .isEqualTo(400);
        }
    }

    @Test
    void aMethodThatIsOverriddenAfterTheFilterDoesNotReachAnEnforcedController() throws Exception {
        try (App app = App.start(List.of(Pets.class, HiddenHttpMethodFilter.class), "unknown-path=pass")) {
            HttpResponse<String> reply = app.send(
                    "POST", "/v1/pets/1", "_method=DELETE", "Content-Type", "application/x-www-form-urlencoded");
            assertThat(reply.statusCode()).isEqualTo(404);
            assertThat(reply.body()).contains("DELETE /pets/{petId}");
        }
    }
}
