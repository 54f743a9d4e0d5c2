package io.openapivalidation;

import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.document.DocumentValidator;
import io.openapivalidation.document.DocumentWriter;
import io.openapivalidation.document.OpenApiDocument;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** Gives each bundled library work, its resources included, and returns the results. It needs no test library. */
public final class BundledLibraryUse implements Supplier<List<String>> {
    private static final String DOCUMENT = """
            openapi: %s
            info: {title: Pets, version: "1"}
            paths:
              /pets/{id}:
                get:
                  responses:
                    "200":
                      description: A pet.
                      content:
                        application/json: {schema: {$ref: "#/components/schemas/Pet"}}
            components:
              schemas:
                Pet:
                  type: object
                  properties:
                    born: {type: string, format: date, default: "2020-02-29"}
                    tags: {type: array, items: {type: string}, example: [a]}
            """;

    @Override
    public List<String> get() {
        return List.of(
                throughTheModel("3.0.3"),
                throughTheModel("3.1.0"),
                violations("{\"const\": \"2020-02-29\"}", LocalDate.of(2020, 2, 29)),
                violations("{\"minItems\": 2}", List.of(1)),
                violations("{\"$ref\": \"https://json-schema.org/draft/2020-12/schema\"}", 1),
                violations("{\"format\": \"idn-hostname\"}", "bücher.example"),
                violations("{\"format\": \"idn-hostname\"}", "\u0628\u064a\u200c\u0628\u064a"));
    }

    private static String throughTheModel(String version) {
        OpenApiDocument document = DocumentReader.builder()
                .loose(true)
                .build()
                .readText(DOCUMENT.formatted(version))
                .orElseThrow();
        return DocumentValidator.validate(document).issues()
                + DocumentWriter.yaml().write(OpenApiDocument.of(document.toModel()));
    }

    private static String violations(String schema, Object value) {
        return SchemaValidator.builder()
                .schemaText(schema)
                .assertFormats(true)
                .build()
                .validate(value)
                .violations()
                .toString();
    }
}
