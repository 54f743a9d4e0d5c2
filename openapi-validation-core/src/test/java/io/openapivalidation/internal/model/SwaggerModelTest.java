package io.openapivalidation.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwaggerModelTest {
    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void aDefaultOfNullDiffersFromNoDefault(String version) {
        Schema<Object> withNull = new Schema<>();
        withNull.setDefault(null);
        Schema<Object> withOne = new Schema<>();
        withOne.setDefault(1);
        Components components = new Components()
                .addSchemas("a", withNull)
                .addSchemas("b", withOne)
                .addSchemas("c", new Schema<>());

        assertThat(SwaggerModel.toTree(new OpenAPI().openapi(version).components(components))
                        .at("/components/schemas")
                        .toString())
                .isEqualTo("{\"a\":{\"default\":null},\"b\":{\"default\":1},\"c\":{}}");
    }

    @Test
    void whatDoesNotComeBackIsNamed() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode before = json.readTree("{\"a\":[1.0,2],\"b\":false,\"c\":{\"d\":1},\"required\":[\"y\",\"x\"]}");

        assertThat(SwaggerModel.lost(before, json.readTree("{\"a\":[1,3],\"required\":[\"x\",\"y\"]}"), ""))
                .containsExactly("/a/1", "/c");
    }
}
