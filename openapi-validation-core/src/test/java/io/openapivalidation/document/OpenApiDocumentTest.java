package io.openapivalidation.document;

import static io.openapivalidation.document.Documents.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.Violation;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiDocumentTest {
    private static final String PETS =
            "paths: {/pets: {get: {operationId: listPets, tags: [a, b], responses: {'200': {description: Pets}}}}}";

    @Test
    void anEditTouchesNothingElse() {
        OpenApiDocument original =
                Documents.of("3.1.0", "x-a: &shared {max: 0.10000000000000000001, list: [1, 2]}\nx-b: *shared");
        OpenApiDocument edited = original.with("/x-a/list/0", "NO")
                .with("/x-a/list/-", Map.of("k", new BigDecimal("1.50")))
                .without("/x-a/list/1")
                .with("/x-a/a~1b", null);

        assertThat(DocumentWriter.compactJson().write(edited))
                .endsWith(
                        "\"x-a\":{\"max\":0.10000000000000000001,\"list\":[\"NO\",{\"k\":1.50}],\"a/b\":null},\"x-b\":{\"max\":0.10000000000000000001,\"list\":[1,2]}}");
        assertThat(valueAt(original, "/x-a/list")).isEqualTo(List.of(1L, 2L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "info", "/absent/key", "/paths/~1pets/get/tags/2", "/paths/~1pets/get/tags/x", "/openapi"})
    void anEditAtNoPlaceOrOneThatSpoilsTheDocumentIsRefused(String pointer) {
        assertThatThrownBy(() -> Documents.of("3.1.0", PETS).with(pointer, "x"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "3.0.3", "3.1.0", "3.2.0"})
    void everyVersionHasAModelThatCanBeChangedAndHandedOn(String version) {
        OpenAPI model = Documents.of(version, PETS).toModel();
        model.getPaths().get("/pets").getGet().setOperationId("findPets");

        assertThat(DocumentValidator.validate(OpenApiDocument.of(model)).issues())
                .isEmpty();
        assertThat(OpenApiValidator.builder().document(model).build().operation("findPets"))
                .isPresent();
    }

    @Test
    void theModelOfSwagger2MeansTheSame() {
        OpenAPI model = Documents.of("2.0", """
                basePath: /v1
                paths:
                  /pets:
                    post:
                      parameters:
                        - {name: ids, in: query, type: array, items: {type: integer}, collectionFormat: pipes}
                        - {name: pet, in: body, required: true, schema: {$ref: '#/definitions/Pet'}}
                      responses: {'204': {description: Added}}
                definitions: {Pet: {type: object, required: [name], properties: {name: {type: string, x-nullable: true}}}}
                """).toModel();
        OpenApiValidator validator = OpenApiValidator.builder().document(model).build();
        Request.Builder post = Request.builder("POST", "/v1/pets?ids=1|2").header("Content-Type", "application/json");

        assertThat(validator
                        .validateRequest(post.body("{\"name\":null}").build())
                        .violations())
                .isEmpty();
        assertThat(validator.validateRequest(post.body("{}").build()).violations())
                .extracting(Violation::location)
                .containsExactly("/request/body/name");
    }

    @Test
    void theModelOfSeveralFilesIsWhole(@TempDir Path folder) throws IOException {
        OpenApiValidator validator = OpenApiValidator.builder()
                .document(Documents.read(Documents.inSeveralFiles(folder)).toModel())
                .build();
        Response reply = Response.builder(200)
                .header("Content-Type", "application/json")
                .body("{\"parent\":{\"name\":1}}")
                .build();

        assertThat(validator
                        .operation("listPets")
                        .orElseThrow()
                        .validateResponse(reply)
                        .violations())
                .extracting(Violation::location)
                .containsExactly("/response/body/parent/name");
    }
}
