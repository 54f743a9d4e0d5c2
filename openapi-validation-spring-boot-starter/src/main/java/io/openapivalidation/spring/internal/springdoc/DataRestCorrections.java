package io.openapivalidation.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;

/** springdoc describes one way of calling each of Spring Data REST's resources, which take and give several. */
final class DataRestCorrections {
    private static final Pattern TAG =
            Pattern.compile(".*-(entity|search|property-reference)-controller|profile-controller");
    private static final String JSON = "application/json";

    private DataRestCorrections() {}

    static boolean appliesTo(ObjectNode operation) {
        return TAG.matcher(operation.at("/tags/0").asText()).matches()
                || operation
                        .path("operationId")
                        .asText()
                        .matches("\\w+(Resource|Reference|Search)\\w*-\\w+-(get|post|put|patch|delete)(_[0-9]+)?");
    }

    /** Whether a reply has a body, and with that its status, depends on the request's {@code Accept} and on the configuration. */
    static void applyTo(ObjectNode operation, String method) {
        ObjectNode responses = operation.withObjectProperty("responses");
        for (String status : List.of("200", "201", "204")) {
            ObjectNode content = responses
                    .withObjectProperty(status)
                    .put("description", "Success.")
                    .withObjectProperty("content");
            content.properties().stream()
                    .filter(media -> media.getKey().endsWith("hal+json"))
                    .findFirst()
                    .ifPresent(hal -> content.putIfAbsent(JSON, hal.getValue()));
            content.forEach(media -> {
                if (media.at("/schema/type").asText().equals("string")) {
                    ((ObjectNode) media).remove("schema");
                }
            });
            content.withObjectProperty("*/*");
        }
        if (operation.at("/requestBody/content") instanceof ObjectNode content && content.has(JSON)) {
            content.putIfAbsent("application/hal+json", content.get(JSON));
            if (method.equals("patch")) {
                // A patch has only some of the entity's properties, and null for those that it removes.
                List.of(JSON, "application/merge-patch+json", "application/json-patch+json")
                        .forEach(content::putObject);
            }
        }
        for (JsonNode parameter : operation.path("parameters")) {
            if (parameter.path("schema").has("$ref")
                    && parameter.path("in").asText().equals("query")) {
                // An entity is given by its URI.
                ((ObjectNode) parameter).putObject("schema").put("type", "string");
            }
        }
    }
}
