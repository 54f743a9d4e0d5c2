package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.tree.Uris;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rewrites a Swagger 2.0 tree, in one file, as OpenAPI 3.0. */
final class Swagger2Upgrade {
    private static final List<String> METHODS = List.of("get", "put", "post", "delete", "options", "head", "patch");
    private static final List<String> NOT_OF_THE_SCHEMA =
            List.of("name", "in", "description", "required", "allowEmptyValue", "collectionFormat");
    private static final Map<String, String> FLOWS =
            Map.of("application", "clientCredentials", "accessCode", "authorizationCode");

    private final ObjectNode old;

    Swagger2Upgrade(ObjectNode old) {
        this.old = old;
    }

    ObjectNode toOpenApi30() {
        ObjectNode document = old.objectNode().put("openapi", "3.0.4");
        document.setAll(without(
                old,
                "swagger",
                "host",
                "basePath",
                "schemes",
                "consumes",
                "produces",
                "paths",
                "definitions",
                "parameters",
                "responses",
                "securityDefinitions"));
        String base = old.path("basePath").asText("");
        if (old.has("host")) {
            List<String> schemes = texts(old.path("schemes"), "https");
            schemes.forEach(scheme -> document.withArrayProperty("servers")
                    .addObject()
                    .put("url", scheme + "://" + old.get("host").asText() + base));
        } else if (!base.isEmpty()) {
            document.putArray("servers").addObject().put("url", base);
        }
        ObjectNode paths = document.putObject("paths");
        old.path("paths")
                .properties()
                .forEach(path -> paths.set(
                        path.getKey(), path.getKey().startsWith("x-") ? path.getValue() : pathItem(path.getValue())));
        ObjectNode components = document.putObject("components");
        old.path("definitions")
                .properties()
                .forEach(entry ->
                        components.withObjectProperty("schemas").set(entry.getKey(), schema(entry.getValue())));
        old.path("securityDefinitions")
                .properties()
                .forEach(entry -> components
                        .withObjectProperty("securitySchemes")
                        .set(entry.getKey(), securityScheme(entry.getValue())));
        return document;
    }

    private ObjectNode pathItem(JsonNode item) {
        ObjectNode upgraded = without(item, "parameters");
        METHODS.stream()
                .filter(item::has)
                .forEach(method -> upgraded.set(method, operation(item.get(method), item.path("parameters"))));
        return upgraded;
    }

    private ObjectNode operation(JsonNode operation, JsonNode shared) {
        ObjectNode upgraded = without(operation, "consumes", "produces", "schemes", "parameters", "responses");
        Map<String, JsonNode> parameters = new LinkedHashMap<>();
        for (JsonNode list : List.of(shared, operation.path("parameters"))) {
            list.forEach(entry -> parameters.put(
                    follow(entry).path("in") + " " + follow(entry).path("name"), follow(entry)));
        }
        JsonNode consumes = (operation.has("consumes") ? operation : old).path("consumes");
        ObjectNode form = old.objectNode().put("type", "object");
        for (JsonNode parameter : parameters.values()) {
            switch (parameter.path("in").asText()) {
                case "body" ->
                    upgraded.set(
                            "requestBody",
                            without(parameter, "name", "in", "schema")
                                    .set(
                                            "content",
                                            content(
                                                    texts(consumes, "application/json"),
                                                    schema(parameter.path("schema")))));
                case "formData" -> addField(parameter, form);
                default -> upgraded.withArrayProperty("parameters").add(parameter(parameter));
            }
        }
        if (form.has("properties")) {
            upgraded.putObject("requestBody")
                    .put("required", form.has("required"))
                    .set("content", content(texts(consumes, "application/x-www-form-urlencoded"), form));
        }
        List<String> produces = texts((operation.has("produces") ? operation : old).path("produces"), "*/*");
        ObjectNode responses = upgraded.putObject("responses");
        operation
                .path("responses")
                .properties()
                .forEach(entry -> responses.set(entry.getKey(), response(follow(entry.getValue()), produces)));
        return upgraded;
    }

    private void addField(JsonNode parameter, ObjectNode form) {
        form.withObjectProperty("properties")
                .set(
                        parameter.path("name").asText(),
                        schema(without(parameter, "name", "in", "required", "allowEmptyValue", "collectionFormat")));
        if (parameter.path("required").asBoolean()) {
            form.withArrayProperty("required").add(parameter.path("name").asText());
        }
    }

    private ObjectNode parameter(JsonNode parameter) {
        ObjectNode upgraded = without(parameter).retain(NOT_OF_THE_SCHEMA).without("collectionFormat");
        if (parameter.path("type").asText().equals("array")
                && parameter.path("in").asText().equals("query")) {
            String format = parameter.path("collectionFormat").asText();
            upgraded.put(
                    "style",
                    format.equals("ssv") ? "spaceDelimited" : format.equals("pipes") ? "pipeDelimited" : "form");
            upgraded.put("explode", format.equals("multi"));
        }
        return upgraded.set("schema", schema(without(parameter).remove(NOT_OF_THE_SCHEMA)));
    }

    private ObjectNode response(JsonNode response, List<String> produces) {
        ObjectNode upgraded = without(response, "schema", "examples", "headers");
        response.path("headers")
                .properties()
                .forEach(header ->
                        upgraded.withObjectProperty("headers").set(header.getKey(), parameter(header.getValue())));
        if (response.has("schema")) {
            upgraded.set("content", content(produces, schema(response.get("schema"))));
        }
        response.path("examples")
                .properties()
                .forEach(example -> upgraded.withObjectProperty("content")
                        .withObjectProperty(example.getKey())
                        .set("example", example.getValue()));
        return upgraded;
    }

    private ObjectNode securityScheme(JsonNode scheme) {
        ObjectNode upgraded = without(scheme, "flow", "authorizationUrl", "tokenUrl", "scopes");
        String flow = scheme.path("flow").asText();
        if (scheme.path("type").asText().equals("basic")) {
            upgraded.put("type", "http").put("scheme", "basic");
        } else if (!flow.isEmpty()) {
            upgraded.putObject("flows")
                    .set(
                            FLOWS.getOrDefault(flow, flow),
                            without(scheme).retain("authorizationUrl", "tokenUrl", "scopes"));
        }
        return upgraded;
    }

    private JsonNode schema(JsonNode schema) {
        if (!schema.isObject()) {
            return schema.isBoolean() ? schema : old.objectNode();
        }
        ObjectNode upgraded = without(schema, "x-nullable", "collectionFormat");
        if (schema.path("$ref").isTextual()) {
            upgraded.put("$ref", schema.get("$ref").asText().replaceFirst("^#/definitions/", "#/components/schemas/"));
        }
        if (schema.path("x-nullable").asBoolean()) {
            upgraded.put("nullable", true);
        }
        if (schema.path("type").asText().equals("file")) {
            upgraded.put("type", "string").put("format", "binary");
        }
        if (schema.path("discriminator").isTextual()) {
            upgraded.putObject("discriminator").set("propertyName", schema.get("discriminator"));
        }
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(keyword -> upgraded.set(keyword, schema(schema.get(keyword))));
        if (schema.has("properties")) {
            ObjectNode properties = upgraded.putObject("properties");
            schema.get("properties")
                    .properties()
                    .forEach(property -> properties.set(property.getKey(), schema(property.getValue())));
        }
        if (schema.has("allOf")) {
            ArrayNode all = upgraded.putArray("allOf");
            schema.get("allOf").forEach(conjunct -> all.add(schema(conjunct)));
        }
        return upgraded;
    }

    private ObjectNode content(List<String> types, JsonNode schema) {
        ObjectNode content = old.objectNode();
        types.forEach(type -> content.putObject(type).set("schema", schema));
        return content;
    }

    /** Shared parameters and responses are written out, since their form in 3.0 depends on the operation that uses them. */
    private JsonNode follow(JsonNode node) {
        String pointer = Uris.fragment(node.path("$ref").asText());
        return pointer.startsWith("/") ? old.at(pointer) : node;
    }

    private static List<String> texts(JsonNode list, String fallback) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(item.asText()));
        return texts.isEmpty() ? List.of(fallback) : texts;
    }

    private ObjectNode without(JsonNode object, String... names) {
        ObjectNode copy = old.objectNode();
        object.properties().forEach(member -> copy.set(member.getKey(), member.getValue()));
        return copy.remove(List.of(names));
    }
}
