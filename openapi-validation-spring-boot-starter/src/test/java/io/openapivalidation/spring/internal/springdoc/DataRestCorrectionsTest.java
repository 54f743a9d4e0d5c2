package io.openapivalidation.spring.internal.springdoc;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataRestCorrectionsTest {
    private static OpenApiValidator validator() throws IOException {
        GeneratedDocument document = GeneratedDocument.correct("""
                {"openapi": "3.1.0", "info": {"title": "Books", "version": "1"}, "paths": {"/books/{id}": {"patch": {
                  "tags": ["book-entity-controller"], "operationId": "patchBook",
                  "requestBody": {"content": {"application/json": {"schema": {"required": ["title"]}}}},
                  "responses": {"200": {"description": "OK", "content": {
                    "application/hal+json": {"schema": {"properties": {"title": {"type": "string"}}}}}}}}}}}
                """, Set.of());
        OpenApiValidator.Builder builder = OpenApiValidator.builder().documentText(document.json());
        document.rules().forEach(builder::rule);
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200 | {\"title\":\"Emma\"} | true",
                "200 | {\"title\":1} | false",
                "200 | '' | true",
                "204 | '' | true",
                "202 | '' | false"
            })
    void aRepositoryAnswersInSeveralWays(int status, String json, boolean valid) throws IOException {
        Request patch = Request.builder("PATCH", "/books/1")
                .header("Content-Type", "application/merge-patch+json")
                .body("{}")
                .build();
        Response response = Response.builder(status)
                .header("Content-Type", "application/json")
                .body(json)
                .build();

        assertThat(validator().validateRequest(patch).violations()).isEmpty();
        assertThat(validator().validateResponse(patch, response).isValid()).isEqualTo(valid);
    }
}
