package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EndpointCatalogTest {
    private static final OpenApiDocument PETS = Documents.of("3.1.0", """
            paths:
              /pets:
                get:
                  tags: [Animals]
                  parameters: [{$ref: '#/components/parameters/Kind'}]
                  responses:
                    '200':
                      description: Pets
                      content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Pet'}}}}
              /health: {get: {}}
            components:
              parameters:
                Kind: {name: kind, in: query, schema: {type: string, enum: [cat, dog]}, description: "a | b\\n<img src=x> [c](d)"}
              schemas: {Pet: {properties: {name: {}}}}
            """);

    @Test
    void referencesAreResolvedAndDescriptionsKeepTheirMarkdown() {
        assertThat(EndpointCatalog.byPath().write(PETS).orElseThrow())
                .containsSubsequence(
                        "# Test 1\n",
                        "## /pets\n",
                        "### GET /pets\n",
                        "| kind | query | string: cat or dog | no | a \\| b<br>&lt;img src=x&gt; [c](d) |\n",
                        "| 200 | Pets | application/json: array of Pet |\n",
                        "## /health\n");
    }

    @Test
    void operationsCanBeGroupedByTag() {
        assertThat(EndpointCatalog.byTag().write(PETS).orElseThrow())
                .containsSubsequence("## Animals\n", "### GET /pets", "## Untagged\n", "### GET /health");
    }

    @Test
    void aDocumentWithErrorsIsRefusedUnlessToldToGoOn() {
        OpenApiDocument broken = PETS.without("/components");
        assertThat(EndpointCatalog.byPath().write(broken).value()).isEmpty();

        Result<String> anyway = EndpointCatalog.byPath().despiteErrors().write(broken);
        assertThat(anyway.errors()).hasSize(2);
        assertThat(anyway.orElseThrow()).contains("### GET /health");
    }
}
