package io.openapivalidation.spring.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.enforcement.ValidationMode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class OperationPropertiesTest {
    private static final String PREFIX = "openapi.validation";

    private static Map<String, OpenApiValidationProperties.OperationSettings> read(
            Map<String, Object> variables, Map<String, Object> file) {
        StandardEnvironment environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        environment.getPropertySources().addLast(new MapPropertySource("file", file));
        ConfigurationPropertySources.attach(environment);
        assertThat(PropertyBinding.unknownNames(environment)).isEmpty();
        return OperationProperties.read(PREFIX, List.of("pets.list", "addPet"), environment);
    }

    @ParameterizedTest
    @CsvSource({"PETSLIST, '[pets.list]'", "PETS_LIST, '[pets.list]'", "PETSLIST, .pets.list", "PETS_LIST, .pets-list"})
    void theEnvironmentWinsHoweverTheIdIsSpelled(String inVariable, String inFile) {
        String key = PREFIX + ".operations" + inFile;

        assertThat(read(
                        Map.of("OPENAPI_VALIDATION_OPERATIONS_" + inVariable + "_MODE", "log-only"),
                        Map.of(key + ".mode", "enforce", key + ".sample-rate", "0.5")))
                .isEqualTo(Map.of(
                        "pets.list", new OpenApiValidationProperties.OperationSettings(ValidationMode.LOG_ONLY, 0.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SAMPLERATE", "SAMPLE_RATE"})
    void soDoesItsSampleRate(String property) {
        assertThat(read(
                        Map.of("OPENAPI_VALIDATION_OPERATIONS_ADDPET_" + property, "0"),
                        Map.of(PREFIX + ".operations.addPet.sampleRate", "1")))
                .isEqualTo(Map.of("addPet", new OpenApiValidationProperties.OperationSettings(null, 0.0)));
    }
}
