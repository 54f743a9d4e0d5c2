package io.openapivalidation.document;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.DocumentHandle;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.SourceFile;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;

/** An OpenAPI document, as its author wrote it. Immutable and thread-safe. */
public final class OpenApiDocument extends DocumentHandle {

    OpenApiDocument(DocumentFiles files) {
        super(files);
    }

    /** Returns the document that a swagger model describes now. */
    public static OpenApiDocument of(OpenAPI model) {
        boolean old = String.valueOf(model.getOpenapi()).startsWith("3.0");
        JsonNode tree = (old ? Json.mapper() : Json31.mapper()).valueToTree(model);
        return new OpenApiDocument(
                new DocumentFiles(SourceFile.of(FileLoader.IN_MEMORY, "openapi", tree), FileLoader.withDefaults()));
    }
}
