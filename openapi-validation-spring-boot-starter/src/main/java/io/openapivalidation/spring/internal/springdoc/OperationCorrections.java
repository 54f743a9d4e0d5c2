package io.openapivalidation.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.Rule;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Corrects where springdoc puts a controller method's Spring types: uploads, {@code ResponseEntity<?>} and redirects. */
final class OperationCorrections {
    private static final String MULTIPART = "multipart/form-data";

    private final ObjectNode operation;

    private final String method;
    private final Set<String> choosingParameters;

    OperationCorrections(ObjectNode operation, String method, Set<String> choosingParameters) {
        this.operation = operation;
        this.method = method;
        this.choosingParameters = choosingParameters;
    }

    /** Returns the rules that the operation needs beside. */
    List<Rule> apply() {
        correctParameters();
        correctOverloads();
        correctUpload();
        dropSchemasOfAnything(operation.at("/requestBody/content"));
        boolean mayBeEmpty = correctResponses();
        if (DataRestCorrections.appliesTo(operation)) {
            DataRestCorrections.applyTo(operation, method);
            mayBeEmpty = true;
        }
        return mayBeEmpty && operation.has("operationId")
                ? List.of(Rule.of(Rule.Level.IGNORE)
                        .operation(operation.get("operationId").asText())
                        .keyword("required")
                        .location("/response/body"))
                : List.of();
    }

    /** Each of several merged methods requires only its own parameters, as Spring itself sees to. */
    private void correctOverloads() {
        JsonNode parameters = operation.path("parameters");
        if (parameters.findValuesAsText("name").stream().anyMatch(choosingParameters::contains)) {
            parameters.forEach(each -> {
                if (each instanceof ObjectNode parameter
                        && !parameter.path("in").asText().equals("path")) {
                    parameter.put("required", false);
                }
            });
        }
    }

    private void correctParameters() {
        for (Iterator<JsonNode> all = operation.path("parameters").elements(); all.hasNext(); ) {
            if (!(all.next() instanceof ObjectNode parameter)) {
                continue;
            }
            if (refersTo(parameter.path("schema"), "MediaType")) {
                parameter.putObject("schema").put("type", "string");
            } else if (isFile(parameter.path("schema"))
                    && parameter.path("in").asText().equals("query")) {
                all.remove();
                addFile(parameter);
            }
        }
    }

    /** A list of {@code MultipartFile} is described as a query parameter. */
    private void addFile(JsonNode parameter) {
        JsonNode declared = operation.at("/requestBody/content");
        String type = declared.has("application/json")
                        && !declared.has(MULTIPART)
                        && hasFile(declared.at("/application~1json/schema"))
                ? "application/json"
                : MULTIPART;
        ObjectNode form = operation
                .withObjectProperty("requestBody")
                .withObjectProperty("content")
                .withObjectProperty(type)
                .withObjectProperty("schema");
        form.put("type", "object")
                .withObjectProperty("properties")
                .set(parameter.path("name").asText(), parameter.get("schema"));
        if (parameter.path("required").asBoolean()) {
            form.withArrayProperty("required").add(parameter.get("name"));
        }
    }

    /**
     * Without {@code consumes}, a {@code MultipartFile} is described as JSON. The {@code @RequestParam}s beside it are described
     * as the query's, although clients send them as parts just as well.
     */
    private void correctUpload() {
        if (!(operation.at("/requestBody/content") instanceof ObjectNode content)) {
            return;
        }
        if (!content.has(MULTIPART) && hasFile(content.at("/application~1json/schema"))) {
            content.set(MULTIPART, content.remove("application/json"));
        }
        if (content.at("/multipart~1form-data/schema/properties") instanceof ObjectNode fields) {
            for (JsonNode each : operation.path("parameters")) {
                if (each instanceof ObjectNode parameter
                        && parameter.path("in").asText().equals("query")
                        && parameter.has("schema")) {
                    parameter.put("required", false);
                    fields.putIfAbsent(parameter.path("name").asText(), parameter.get("schema"));
                }
            }
        }
    }

    /** Returns whether the method may answer with no body, as one that returns {@code ResponseEntity<?>} may. */
    private boolean correctResponses() {
        boolean anything = false;
        for (JsonNode response : List.copyOf(operation.path("responses").findValues("content"))) {
            anything |= dropSchemasOfAnything(response);
            // Spring sends a String or a byte[] as it is, under whichever type the client accepts first, even JSON.
            JsonNode raw = response.path("*/*").path("schema");
            if (raw.path("type").asText().equals("string")
                    && raw.size() == (raw.has("format") ? 2 : 1)
                    && raw.path("format").asText("byte").equals("byte")) {
                ((ObjectNode) response.get("*/*")).remove("schema");
            }
            if (refersTo(raw, "RedirectView")) {
                operation.withObjectProperty("responses").putObject("3XX").put("description", "A redirect.");
            }
        }
        return anything;
    }

    /** {@code Object} and {@code ?} are described as a JSON object, although they may be any value. */
    private static boolean dropSchemasOfAnything(JsonNode content) {
        boolean dropped = false;
        for (JsonNode media : content) {
            if (media.path("schema").size() == 1
                    && media.at("/schema/type").asText().equals("object")) {
                ((ObjectNode) media).remove("schema");
                dropped = true;
            }
        }
        return dropped;
    }

    private static boolean refersTo(JsonNode schema, String simpleName) {
        return schema.path("$ref").asText().matches(".*[/.]" + simpleName);
    }

    private static boolean hasFile(JsonNode schema) {
        return schema.path("properties").properties().stream().anyMatch(property -> isFile(property.getValue()));
    }

    private static boolean isFile(JsonNode schema) {
        return (schema.has("items") ? schema.get("items") : schema)
                .path("format")
                .asText()
                .equals("binary");
    }
}
