package io.openapivalidation.spring.internal.setup;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class SupportedBootTest {
    @ParameterizedTest
    @ValueSource(strings = {"2.7.18", "3.0.0", "3.3.13"})
    void anOlderBootIsNamedWithWhatToDo(String version) {
        assertThatThrownBy(() -> SupportedBoot.require(version))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("3.4 or later", version, "openapi.validation.enabled=false");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"3.4.0", "3.10.1", "4.0.0-M1", "4.2.0", "10.0.0"})
    void anyOtherPasses(String version) {
        assertThatNoException().isThrownBy(() -> SupportedBoot.require(version));
    }
}
