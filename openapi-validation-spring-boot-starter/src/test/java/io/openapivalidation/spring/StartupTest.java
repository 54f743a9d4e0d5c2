package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.servlet.Policy;
import io.openapivalidation.webflux.ReactiveExchangeListener;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@ExtendWith(OutputCaptureExtension.class)
class StartupTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spec=absent.yaml | There is no OpenAPI document at absent.yaml | Correct openapi.validation.spec
            spec=broken.yaml | broken.yaml:7: | Correct the document
            spec=bean:api | no OpenAPI bean of that name | Declare a bean
            unknown-format=fail | openapi.yaml:63: | chip
            operations.addPets.mode=off | no operation addPets | did you mean addPet?
            sample-rate=2 | between 0 and 1 | Correct the properties
            """)
    void aFailureSaysWhatIsWrongAndWhatToDo(String property, String fault, String remedy, CapturedOutput log) {
        assertThat(App.failure(List.of(), property)).contains(fault, remedy);
        assertThat(log).contains("APPLICATION FAILED TO START", fault);
    }

    static class ReactiveAudit implements ReactiveExchangeListener {
        @Override
        public Mono<Void> onExchange(ExchangeResult result) {
            return Mono.empty();
        }
    }

    @Test
    void aReactiveHookStopsStartUp() {
        assertThat(App.failure(List.of(ReactiveAudit.class)))
                .contains("never called in a servlet application", "servlet.ExchangeListener");
    }

    @RestController
    static class Undocumented {
        @GetMapping("/v1/owners")
        @ValidateOpenApi
        void owners() {}
    }

    @Test
    void aMarkedMethodWithNoOperationStopsStartUp() {
        assertThat(App.failure(List.of(Undocumented.class))).contains("GET /v1/owners (Undocumented.owners)");
    }

    @Test
    void aWrongBasePathAndAMisspelledPropertyAreWarnedOf(CapturedOutput log) {
        App.start(List.of(Pets.class), "base-path=/api", "mdoe=off").close();
        assertThat(log).contains("Set openapi.validation.base-path=/v1.", "openapi.validation.mdoe is no property");
    }

    @Configuration(proxyBeanMethods = false)
    static class Model {
        @Bean
        OpenAPI api() {
            OpenAPI model = DocumentReader.builder()
                    .build()
                    .read("classpath:openapi.yaml")
                    .orElseThrow()
                    .toModel();
            model.getPaths().get("/pets").getGet().getParameters().get(0).setRequired(true);
            return model;
        }
    }

    @Test
    void theDocumentMayBeABean() throws Exception {
        try (App app = App.start(List.of(Pets.class, Model.class), "spec=bean:api")) {
            assertThat(app.get("/v1/pets").statusCode()).isEqualTo(400);
            assertThat(app.get("/v1/pets?limit=1").statusCode()).isEqualTo(200);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnValidator {
        @Bean
        OpenApiValidator lenient() {
            return OpenApiValidator.builder()
                    .document("classpath:openapi.yaml")
                    .additionalParameters(true)
                    .build();
        }
    }

    @Test
    void theApplicationsOwnValidatorTakesThePlaceOfOurs() throws Exception {
        try (App app = App.start(List.of(Pets.class, OwnValidator.class), "spec=absent.yaml")) {
            assertThat(app.get("/v1/pets?extra=1").statusCode()).isEqualTo(200);
            assertThat(app.get("/v1/pets?limit=99").statusCode()).isEqualTo(400);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnFilter {
        @Bean
        OpenApiValidationFilter requestsOnly(OpenApiValidator validator) {
            return new OpenApiValidationFilter(FilterOptions.builder(validator)
                    .policy(Policy.inherited().responseMode(Mode.OFF))
                    .build());
        }
    }

    @Test
    void theApplicationsOwnFilterTakesThePlaceOfOurs() throws Exception {
        try (App app = App.start(List.of(Pets.class, OwnFilter.class))) {
            assertThat(app.get("/v1/pets/13").statusCode()).isEqualTo(200);
            assertThat(app.get("/v1/pets/101").statusCode()).isEqualTo(400);
        }
    }

    @Test
    void whenDisabledNoDocumentIsNeeded() throws Exception {
        try (App app = App.start(List.of(Pets.class), "enabled=false", "spec=absent.yaml")) {
            assertThat(app.get("/v1/pets/101").statusCode()).isEqualTo(200);
        }
    }
}
