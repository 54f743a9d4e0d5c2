package io.openapivalidation.enforcement.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathMaskTest {
    private static final PathMask MASK =
            new PathMask(List.of(OpenApiValidator.builder().documentText("""
            openapi: 3.0.3
            info: {title: Notes, version: "1"}
            servers: [{url: /v1}]
            paths:
              /notes: {get: {responses: {"204": {description: Nothing.}}}}
            """).build()));

    @ParameterizedTest
    @CsvSource({"/v1/notes/alice, /v1/notes/*", "/v1/owners/alice/notes, /v1/owners/*/notes", "/v1/ann.lee, /v1/*"})
    void aWordThatMayBeAValueIsNotLogged(String path, String logged) {
        assertThat(MASK.apply(path)).isEqualTo(logged);
    }
}
