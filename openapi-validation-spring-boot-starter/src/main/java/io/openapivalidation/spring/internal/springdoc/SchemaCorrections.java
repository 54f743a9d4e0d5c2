package io.openapivalidation.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;

/** springdoc describes Spring's types by their getters, although Spring writes many of them in a way of its own. */
final class SchemaCorrections {
    private static final List<String> PROBLEM_MEMBERS = List.of("type", "title", "status", "detail", "instance");

    private SchemaCorrections() {}

    static void applyTo(JsonNode document) {
        if (document.at("/components/schemas") instanceof ObjectNode schemas) {
            List.copyOf(schemas.properties()).forEach(named -> {
                if (named.getValue() instanceof ObjectNode schema) {
                    schemas.set(named.getKey(), corrected(named.getKey(), schema));
                }
            });
        }
        correctEverywhere(document);
    }

    private static JsonNode corrected(String fullName, ObjectNode schema) {
        String name = fullName.substring(fullName.lastIndexOf('.') + 1);
        JsonNode properties = schema.path("properties");
        if (PROBLEM_MEMBERS.stream().allMatch(properties::has)) {
            allowRelative(properties.get("type"));
            allowRelative(properties.get("instance"));
        }
        if (properties instanceof ObjectNode members) {
            // A Sort is an object in some versions of Spring Data, and a list in others.
            if (properties.path("sort").findValuesAsText("$ref").stream()
                    .anyMatch(reference -> reference.endsWith("SortObject"))) {
                members.putObject("sort");
            }
            if (name.contains("MultiValueMap")) {
                members.remove(List.of("all", "empty"));
            }
        }
        if (name.equals("Links") && schema.path("additionalProperties").has("$ref")) {
            JsonNode link = schema.get("additionalProperties");
            schema.set(
                    "additionalProperties",
                    anyOf(link, schema.objectNode().put("type", "array").set("items", link)));
        }
        if (name.equals("HttpStatusCode") && properties.has("is2xxSuccessful")) {
            return schema.objectNode();
        }
        return name.equals("PageableObject")
                ? anyOf(
                        schema,
                        schema.objectNode().set("enum", schema.arrayNode().add("INSTANCE")))
                : schema;
    }

    /** RFC 9457 makes both members of a problem URI references, and Spring sets {@code instance} to the request's path. */
    private static void allowRelative(JsonNode member) {
        if (member instanceof ObjectNode schema
                && schema.path("format").asText().equals("uri")) {
            schema.put("format", "uri-reference");
        }
    }

    private static JsonNode anyOf(JsonNode one, JsonNode other) {
        ObjectNode choice = JsonNodeFactory.instance.objectNode();
        choice.putArray("anyOf").add(one).add(other);
        return choice;
    }

    private static void correctEverywhere(JsonNode node) {
        addStatusNames(node);
        // Subclasses overlap, and only a discriminator with their class names tells them apart: springdoc lacks
        // Jackson's names.
        if (node instanceof ObjectNode schema
                && schema.path("oneOf").isArray()
                && !schema.has("anyOf")
                && !schema.has("discriminator")) {
            schema.set("anyOf", schema.remove("oneOf"));
        }
        node.forEach(SchemaCorrections::correctEverywhere);
    }

    /** An {@code HttpStatus} is listed as "200 OK", but read as "OK", and written so by Jackson 2. */
    private static void addStatusNames(JsonNode node) {
        if (node.path("enum") instanceof ArrayNode values
                && values.path(0).asText().equals("100 CONTINUE")) {
            IntStream.range(0, values.size())
                    .mapToObj(i -> values.get(i).asText().replaceFirst("^[0-9]+ ", ""))
                    .toList()
                    .forEach(values::add);
        }
    }
}
