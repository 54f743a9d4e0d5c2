package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundlingTest {
    @TempDir
    Path folder;

    private OpenApiDocument write(String version, String yaml, String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = folder.resolve(namesAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[i + 1]);
        }
        String head = (version.equals("2.0") ? "swagger" : "openapi") + ": '" + version
                + "'\ninfo: {title: T, version: '1'}\n";
        return Documents.read(Files.writeString(folder.resolve("openapi.yaml"), head + yaml));
    }

    private static String taking(String schema) {
        return "paths: {/a: {post: {requestBody: {content: {application/json: {schema: " + schema
                + "}}}, responses: {'204': {description: D}}}}}\n";
    }

    /** Returns the bundle, read again from its text alone, once it has given the same verdicts as the files. */
    private static OpenApiDocument bundleOf(OpenApiDocument files, List<String> valid, List<String> invalid) {
        OpenApiDocument bundle =
                Documents.readText(DocumentWriter.yaml().write(files.bundled().orElseThrow()));
        assertThat(DocumentValidator.validate(bundle).errors()).isEmpty();
        for (OpenApiDocument document : List.of(files, bundle)) {
            OpenApiValidator validator =
                    OpenApiValidator.builder().document(document).build();
            assertThat(Stream.concat(valid.stream(), invalid.stream())
                            .filter(body -> validator
                                    .validateRequest(Request.builder("POST", "/a")
                                            .header("Content-Type", "application/json")
                                            .body(body.replace('\'', '"'))
                                            .build())
                                    .isValid()))
                    .containsExactlyElementsOf(valid);
        }
        return bundle;
    }

    @Test
    void partsBecomeComponentsOfTheirKind() throws IOException {
        OpenApiDocument bundle = bundleOf(
                write(
                        "3.0.3",
                        "paths: {/a: {$ref: p/a.yaml}}\ncomponents: {schemas: {Pet: {$ref: pet.yaml}}}",
                        "p/a.yaml",
                        "post: {operationId: a, requestBody: {$ref: '../all.yaml#/Body'}, responses: {'204': {description: D}}}",
                        "all.yaml",
                        "Body: {content: {application/json: {schema: {$ref: pet.yaml}}}}\nPet: {type: integer}",
                        "pet.yaml",
                        "properties: {parent: {$ref: '#'}, age: {$ref: 'all.yaml#/Pet'}}"),
                List.of("{'parent':{'age':1}}"),
                List.of("{'parent':{'age':'x'}}"));

        assertThat(DocumentValidator.validate(bundle).issues()).isEmpty();
        assertThat(Documents.valueAt(bundle, "/paths/~1a/post/requestBody/$ref"))
                .isEqualTo("#/components/requestBodies/Body");
        assertThat(Documents.valueAt(bundle, "/components/schemas/Pet/properties/age/$ref"))
                .isEqualTo("#/components/schemas/Pet2");
    }

    @Test
    void swagger2HasItsOwnSections() throws IOException {
        OpenApiDocument bundle = bundleOf(
                write(
                        "2.0",
                        "paths: {/a: {post: {parameters: [{$ref: body.yaml}], responses: {'204': {description: D}}}}}",
                        "body.yaml",
                        "{name: b, in: body, schema: {$ref: n.yaml}}",
                        "n.yaml",
                        "type: integer"),
                List.of("1"),
                List.of("'a'"));

        assertThat(Documents.valueAt(bundle, "/parameters/body/schema/$ref")).isEqualTo("#/definitions/n");
    }

    @Test
    void aDiscriminatorKeepsItsNames() throws IOException {
        bundleOf(
                write(
                        "3.0.3",
                        taking(
                                        "{oneOf: [{$ref: Cat.yaml}, {$ref: Dog.yaml}], discriminator: {propertyName: k, mapping: {wolf: Dog.yaml}}}")
                                + "components: {schemas: {Cat: {type: string}}}",
                        "Cat.yaml",
                        "required: [k, lives]",
                        "Dog.yaml",
                        "required: [k, bark]"),
                List.of("{'k':'Cat','lives':9}", "{'k':'wolf','bark':1}"),
                List.of("{'k':'Cat2','lives':9}", "{'k':'wolf','lives':9}"));
    }

    @Test
    void aParentKeepsItsChildrenAndGainsNone() throws IOException {
        bundleOf(
                write(
                        "3.0.3",
                        taking("{$ref: 'pets.yaml#/Pet'}"),
                        "pets.yaml",
                        """
                        Pet: {required: [k], discriminator: {propertyName: k, mapping: {dog: ./Dog.yaml}}}
                        Cat: {allOf: [{$ref: '#/Pet'}, {required: [lives]}]}
                        """,
                        "Dog.yaml",
                        "allOf: [{$ref: 'pets.yaml#/Pet'}, {required: [bark]}]"),
                List.of("{'k':'Cat','lives':9}", "{'k':'dog','bark':1}"),
                List.of("{'k':'Cat'}", "{'k':'dog'}", "{'k':'Dog','bark':1}"));
    }

    @Test
    void identifiersAndAnchorsGiveWayToPointers() throws IOException {
        OpenApiDocument bundle = bundleOf(
                write(
                        "3.1.0",
                        taking("{$ref: list.yaml}"),
                        "list.yaml",
                        "{$id: 'urn:list', items: {$ref: '#n'}, $defs: {n: {$anchor: n, type: integer}}}"),
                List.of("[1]"),
                List.of("['a']"));

        assertThat(DocumentWriter.compactJson().write(bundle)).doesNotContain("$id", "$anchor");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$ref: absent.yaml", "{$dynamicAnchor: n, items: {$dynamicRef: '#n'}}"})
    void whatCannotBeBundledIsAnError(String schema) throws IOException {
        Result<OpenApiDocument> result =
                write("3.1.0", taking("{$ref: a.yaml}"), "a.yaml", schema).bundled();

        assertThat(result.value()).isEmpty();
        assertThat(result.errors()).extracting(Issue::file).containsExactly("a.yaml");
    }
}
