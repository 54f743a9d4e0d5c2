package io.openapivalidation.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Short ways to write the documents of a test. */
final class Documents {
    private Documents() {}

    /** Takes a document without its first two lines, the version and info. */
    static OpenApiDocument of(String version, String yaml) {
        String head = (version.equals("2.0") ? "swagger" : "openapi") + ": '" + version
                + "'\ninfo: {title: Test, version: '1'}\n";
        return readText(head + yaml);
    }

    static OpenApiDocument readText(String text) {
        return DocumentReader.builder().build().readText(text).orElseThrow();
    }

    static OpenApiDocument read(Path file) {
        return DocumentReader.builder().build().read(file).orElseThrow();
    }

    static Object valueAt(OpenApiDocument document, String pointer) {
        return document.root().at(pointer).orElseThrow().value();
    }

    /** Writes a document whose path and schemas are in other files, and returns its entry file. */
    static Path inSeveralFiles(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("parts")).resolve("pets.yaml"), """
                get:
                  operationId: listPets
                  responses:
                    '200':
                      description: Pets
                      content: {application/json: {schema: {$ref: pet.yaml}}}
                """);
        Files.writeString(
                folder.resolve("parts/pet.yaml"), "properties: {name: {type: string}, parent: {$ref: pet.yaml}}");
        return Files.writeString(folder.resolve("openapi.yaml"), """
                openapi: 3.0.3
                info: {title: Pets, version: '1'}
                paths: {/pets: {$ref: parts/pets.yaml}}
                """);
    }
}
