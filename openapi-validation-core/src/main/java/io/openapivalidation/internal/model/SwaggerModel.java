package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.structure.Bundle;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.SpecVersion;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Converts between trees and swagger's model, which knows only 3.0 and 3.1. It loads nothing by itself. */
public final class SwaggerModel {
    private SwaggerModel() {}

    /** Logs one warning if the model holds less than the document. */
    public static OpenAPI of(DocumentFiles files) {
        ObjectNode tree = readable(files);
        SwaggerParseResult result = parse(tree.deepCopy());
        if (result.getOpenAPI() == null) {
            // It turns any exception of its own into a message.
            throw new IllegalStateException("swagger-parser cannot make a model of this document: "
                    + SafeText.of(String.valueOf(result.getMessages()), 300));
        }
        OpenAPI model = result.getOpenAPI();
        if (tree.path("openapi").asText().startsWith("3.0")) {
            new ModelWalk(Json.mapper()).walk(model, tree, "", (part, written, pointer) -> {
                if (part instanceof Schema<?> schema) {
                    new SchemaSpelling(schema, written).readBesideReference();
                }
            });
        }
        List<String> lost = lost(tree, toTree(model), "").toList();
        if (!lost.isEmpty()) {
            LoggerFactory.getLogger(SwaggerModel.class)
                    .warn(
                            "swagger's model drops or changes these parts of the document; edit it by pointer to keep them: {}",
                            Wording.list(lost, "and"));
        }
        return model;
    }

    /** Returns the pointers of the values that did not come back. One that is false or empty may go without saying. */
    static Stream<String> lost(JsonNode before, JsonNode after, String pointer) {
        if (after.isMissingNode()) {
            boolean silent = before.isNull()
                    || before.equals(BooleanNode.FALSE)
                    || (before.isEmpty() && before.asText().isEmpty());
            return silent ? Stream.empty() : Stream.of(pointer);
        }
        if (before.isObject()) {
            return before.properties().stream()
                    .flatMap(member -> lost(
                            member.getValue(), after.path(member.getKey()), Pointers.child(pointer, member.getKey())));
        }
        if (before.isArray() && pointer.endsWith("/required")) {
            return before.size() == after.size() ? Stream.empty() : Stream.of(pointer); // The model sorts the names.
        }
        if (before.isArray()) {
            return IntStream.range(0, before.size())
                    .boxed()
                    .flatMap(i -> lost(before.get(i), after.isArray() ? after.path(i) : after, pointer + "/" + i));
        }
        boolean numbers = before.isNumber() && after.isNumber() && Double.isFinite(after.doubleValue());
        boolean same = numbers
                ? before.decimalValue().compareTo(after.decimalValue()) == 0
                : before.asText().equals(after.asText());
        return same ? Stream.empty() : Stream.of(pointer);
    }

    /** Returns swagger-parser's own complaints, for the versions that it reads as they are. */
    public static List<String> complaints(DocumentFiles files) {
        SpecVersion version = SpecVersion.of(files.root());
        return version == SpecVersion.V3_0 || version == SpecVersion.V3_1
                ? Objects.requireNonNullElse(parse(readable(files)).getMessages(), List.<String>of()).stream()
                        .map(String::valueOf)
                        .toList()
                : List.of();
    }

    static JsonNode toTree(OpenAPI model) {
        return ModelWriter.fileOf(model).root().json();
    }

    private static ObjectNode readable(DocumentFiles files) {
        ObjectNode tree = Bundle.of(files);
        SpecVersion version = SpecVersion.of(files.root());
        if (version == SpecVersion.V2_0) {
            tree = new Swagger2Upgrade(tree).toOpenApi30();
        } else if (version == SpecVersion.V3_2 || !tree.path("openapi").isTextual()) {
            tree.put("openapi", version == SpecVersion.V3_0 ? "3.0.4" : "3.1.2");
        }
        return tree;
    }

    private static SwaggerParseResult parse(ObjectNode tree) {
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
}
