package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentWalkerTest {

    @Test
    void thePartsComeInAFixedOrderAndACycleEnds() {
        OpenApiDocument document = Documents.of("3.2.0", """
                components:
                  schemas:
                    Unused: {}
                    Pet: {properties: {parent: {$ref: '#/components/schemas/Pet'}}}
                webhooks: {born: {post: {}}}
                paths:
                  /pets:
                    additionalOperations: {Copy: {}}
                    post:
                      responses: {'201': {description: Added}}
                      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}
                    get: {}
                    parameters: [{name: dry, in: query}]
                """);
        List<String> visits = new ArrayList<>();
        DocumentWalker.walk(document, new DocumentVisitor() {
            @Override
            public void visitDocument(OpenApiDocument visited) {
                visits.add("document");
            }

            @Override
            public void visitPathItem(String key, DocumentNode pathItem) {
                visits.add(key);
            }

            @Override
            public void visitOperation(String key, String method, DocumentNode operation) {
                visits.add(method + " " + key);
            }

            @Override
            public void visitParameter(DocumentNode parameter) {
                visits.add("parameter");
            }

            @Override
            public void visitRequestBody(DocumentNode requestBody) {
                visits.add("body");
            }

            @Override
            public void visitResponse(String key, DocumentNode response) {
                visits.add(key);
            }

            @Override
            public void visitSchema(DocumentNode schema) {
                visits.add(schema.pointer().replaceFirst(".*/", ""));
            }
        });
        assertThat(visits)
                .containsExactly(
                        "document",
                        "/pets",
                        "parameter",
                        "GET /pets",
                        "POST /pets",
                        "body",
                        "schema",
                        "Pet",
                        "parent",
                        "201",
                        "Copy /pets",
                        "born",
                        "POST born",
                        "Unused");
    }
}
