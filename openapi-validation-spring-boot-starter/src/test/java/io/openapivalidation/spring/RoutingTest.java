package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(OutputCaptureExtension.class)
class RoutingTest {

    @RestController
    static class Routed {
        @OpenApiOperation("getPet")
        Map<String, Object> pet(@PathVariable int petId) {
            return Map.of("name", petId == 13 ? 13 : "Pet " + petId);
        }
    }

    @RestController
    static class Jobs {
        String show(@PathVariable int id) {
            return "job " + id;
        }
    }

    @RestController
    static class Misspelled {
        @OpenApiOperation("getPets")
        void pet() {}
    }

    @Test
    void aMarkedMethodGetsItsOperationsRoute(CapturedOutput log) throws Exception {
        try (App app = App.start(List.of(Routed.class), "routing.enabled=true")) {
            assertThat(app.get("/v1/pets/7").body()).isEqualTo("{\"name\":\"Pet 7\"}");
            assertThat(app.get("/v1/pets/101").statusCode()).isEqualTo(400);
            assertThat(app.get("/v1/pets/13").statusCode()).isEqualTo(500);
        }
        assertThat(log).contains("Invalid response for getPet (GET /pets/{petId}) in Routed.pet");
    }

    @Test
    void anOperationIdCanNameTheMethod() throws Exception {
        try (App app = App.start(List.of(Jobs.class), "routing.enabled=true", "spec=admin.yaml")) {
            assertThat(app.get("/admin/jobs/7").body()).isEqualTo("job 7");
        }
    }

    @Test
    void aNameThatResolvesToNothingStopsStartUp() {
        assertThat(App.failure(List.of(Misspelled.class), "routing.enabled=true"))
                .contains("Misspelled.pet", "did you mean getPet?");
        assertThat(App.failure(List.of(), "routing.enabled=true", "spec=admin.yaml"))
                .contains("Jobs@show names no controller method");
    }
}
