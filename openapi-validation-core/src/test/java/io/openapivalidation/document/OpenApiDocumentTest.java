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
import org.junit.jupiter.params.provider.CsvSource;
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
            strings = {"", "info", "/info/title/key", "/paths/~1pets/get/tags/2", "/paths/~1pets/get/tags/x", "/openapi"
            })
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

    @Test
    void anEditCreatesMissingParents() {
        OpenApiDocument edited = Documents.of("3.1.0", "components:")
                .with("/components/schemas/A/required/-", "a")
                .with("/servers/0/url", "/v1");

        assertThat(valueAt(edited, "/components"))
                .isEqualTo(Map.of("schemas", Map.of("A", Map.of("required", List.of("a")))));
        assertThat(valueAt(edited, "/servers")).isEqualTo(List.of(Map.of("url", "/v1")));
    }

    @Test
    void anEditTakesPartsOfModelsAndOfDocuments() {
        OpenApiDocument document = Documents.of("3.1.0", PETS);
        OpenApiDocument edited = document.with(
                        "/components/schemas",
                        Map.of("A", new io.swagger.v3.oas.models.media.Schema<>().type("string")))
                .with("/x-copy", List.of(document.root().at("/info").orElseThrow()));

        assertThat(valueAt(edited, "/components/schemas/A")).isEqualTo(Map.of("type", "string"));
        assertThat(valueAt(edited, "/x-copy/0")).isEqualTo(valueAt(document, "/info"));
    }

    @ParameterizedTest
    @CsvSource({"3.0.3, B", "3.1.0, A"})
    void aPointerFollowsReferences(String version, String holderOfANewKeyword) {
        OpenApiDocument document = Documents.of(
                version,
                "components: {schemas: {A: {$ref: '#/components/schemas/B'}, B: {properties: {n: {type: string}}}}}");
        String type = "/components/schemas/A/properties/n/type";

        assertThat(document.root().at(type).orElseThrow().pointer())
                .isEqualTo("/components/schemas/B/properties/n/type");
        assertThat(valueAt(document.with(type, "integer"), "/components/schemas/B/properties/n/type"))
                .isEqualTo("integer");
        assertThat(document.without(type).root().at(type)).isEmpty();
        assertThat(document.with("/components/schemas/A/minProperties", 1)
                        .root()
                        .at("/components/schemas/A/minProperties")
                        .orElseThrow()
                        .pointer())
                .isEqualTo("/components/schemas/" + holderOfANewKeyword + "/minProperties");
    }

    @Test
    void anEditSaysWhyItCannotFollowAReference(@TempDir Path folder) throws IOException {
        OpenApiDocument several = Documents.read(Documents.inSeveralFiles(folder));
        OpenApiDocument broken = Documents.of("3.1.0", "x-a: {$ref: '#/x-a'}\nx-b: {$ref: '#/absent'}");

        assertThat(valueAt(several, "/paths/~1pets/get/operationId")).isEqualTo("listPets");
        assertThatThrownBy(() -> several.with("/paths/~1pets/get/summary", "a"))
                .hasMessageContaining("parts/pets.yaml");
        assertThatThrownBy(() -> broken.with("/x-a/b/c", 1)).hasMessageContaining("circle");
        assertThatThrownBy(() -> broken.with("/x-b/b/c", 1)).hasMessageContaining("points to nothing");
        assertThat(broken.root().at("/x-a/b")).isEmpty();
    }
}
