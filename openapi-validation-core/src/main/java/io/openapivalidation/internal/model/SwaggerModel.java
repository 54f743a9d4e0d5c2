package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.structure.Bundle;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.SpecVersion;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import java.util.List;
import java.util.Objects;

/** Converts between trees and swagger's model, which knows only 3.0 and 3.1. It loads nothing by itself. */
public final class SwaggerModel {
    private SwaggerModel() {}

    public static OpenAPI of(DocumentFiles files) {
        SwaggerParseResult result = parse(files);
        if (result.getOpenAPI() == null) {
            // It turns any exception of its own into a message.
            throw new IllegalStateException("swagger-parser cannot make a model of this document: "
                    + SafeText.of(String.valueOf(result.getMessages()), 300));
        }
        return result.getOpenAPI();
    }

    /** Returns swagger-parser's own complaints, for the versions that it reads as they are. */
    public static List<String> complaints(DocumentFiles files) {
        SpecVersion version = SpecVersion.of(files.root());
        return version == SpecVersion.V3_0 || version == SpecVersion.V3_1
                ? Objects.requireNonNullElse(parse(files).getMessages(), List.<String>of()).stream()
                        .map(String::valueOf)
                        .toList()
                : List.of();
    }

    public static JsonNode toTree(OpenAPI model) {
        boolean old = String.valueOf(model.getOpenapi()).startsWith("3.0");
        return (old ? Writers.V3_0 : Writers.V3_1).valueToTree(model);
    }

    private static SwaggerParseResult parse(DocumentFiles files) {
        ObjectNode tree = Bundle.of(files);
        SpecVersion version = SpecVersion.of(files.root());
        if (version == SpecVersion.V2_0) {
            tree = new Swagger2Upgrade(tree).toOpenApi30();
        } else if (version == SpecVersion.V3_2 || !tree.path("openapi").isTextual()) {
            tree.put("openapi", version == SpecVersion.V3_0 ? "3.0.4" : "3.1.2");
        }
        ParseOptions options = new ParseOptions();
        options.setValidateInternalRefs(false);
        options.setInferSchemaType(false);
        try {
            return new OpenAPIDeserializer().deserialize(tree, null, options);
        } catch (NoSuchMethodError e) {
            // The application chooses the models' version, and earlier ones have no place for $dynamicRef.
            return SwaggerParseResult.ofError(
                    "the document uses a keyword that needs a later io.swagger.core.v3:swagger-models-jakarta: "
                            + e.getMessage());
        }
    }

    /** Made at first use, since most applications pass no model. */
    private static final class Writers {
        static final ObjectMapper V3_0 = Json.mapper().copy().registerModule(NullDefaults.module());
        static final ObjectMapper V3_1 = Json31.mapper().copy().registerModule(NullDefaults.module());
    }
}
