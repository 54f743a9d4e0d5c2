package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.body.Media;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Node;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one operation of a catalogue. */
record CatalogEntry(Endpoint endpoint, DocumentContext document, Markdown page) {
    private static final int MAX_TYPE_DEPTH = 3;

    void write() {
        Node operation = endpoint.node();
        page.heading(
                3, endpoint.method() + " " + endpoint.path() + (operation.isTrue("deprecated") ? " (deprecated)" : ""));
        page.paragraph(operation.text("summary", ""));
        page.description(operation.text("description", ""));
        page.paragraph(operation.has("operationId") ? "Operation id: " + endpoint.id() : "");
        Set<String> schemes = new TreeSet<>(endpoint.security().schemeNames());
        page.paragraph(schemes.isEmpty() ? "" : "Security: " + String.join(", ", schemes));
        page.table(
                List.of("Parameter", "In", "Type", "Required", Markdown.DESCRIPTION),
                endpoint.parameters().declared().stream()
                        .filter(parameter -> !parameter.text("in", "").equals("body"))
                        .map(this::parameterRow)
                        .toList());
        List<Media> media = endpoint.requestBody().content().media();
        page.table(
                List.of("Request body", "Type"),
                media.stream().map(entry -> List.of(entry.key(), typeOf(entry))).toList());
        page.table(
                List.of("Response", Markdown.DESCRIPTION, "Content"),
                endpoint.responses().all().stream()
                        .map(response -> List.of(
                                response.key(),
                                response.node().text("description", ""),
                                response.content().media().stream()
                                        .map(entry -> entry.key() + ": " + typeOf(entry))
                                        .collect(Collectors.joining("\n"))))
                        .toList());
    }

    private List<String> parameterRow(Node parameter) {
        Node holder = parameter.get("content").members().stream().findFirst().orElse(parameter);
        String type = typeOf(holder.has("schema") ? holder.get("schema") : holder, 0);
        return List.of(
                parameter.text("name", ""),
                parameter.text("in", ""),
                type,
                parameter.isTrue("required") ? "yes" : "no",
                parameter.text("description", ""));
    }

    private String typeOf(Media media) {
        Node node = media.node();
        if (node.has("itemSchema")) {
            return "sequence of " + typeOf(node.get("itemSchema"), 0);
        }
        return node.has("schema") || media.schema() == null
                ? typeOf(node.get("schema"), 0)
                : "the form parameters above";
    }

    /** A named object goes by its name; anything simpler is written out. */
    private String typeOf(Node schema, int depth) {
        if (depth > MAX_TYPE_DEPTH) {
            return "...";
        }
        if (schema.json().path("$ref").isTextual()) {
            return referenced(schema, depth);
        }
        for (String keyword : List.of("oneOf", "anyOf", "allOf")) {
            List<String> branches = schema.get(keyword).elements().stream()
                    .map(branch -> typeOf(branch, depth + 1))
                    .distinct()
                    .toList();
            if (!branches.isEmpty() && !schema.has("type")) {
                return Wording.list(branches, keyword.equals("allOf") ? "and" : "or");
            }
        }
        if (schema.has("items")) {
            return "array of " + typeOf(schema.get("items"), depth + 1);
        }
        String type = schema.text(
                "type",
                schema.get("type").json().isArray()
                        ? texts(schema.get("type"))
                        : schema.has("properties") ? "object" : "any");
        String values = schema.has("const") ? schema.get("const").json().asText() : texts(schema.get("enum"));
        return type
                + (schema.has("format") ? " (" + schema.text("format", "") + ")" : "")
                + (values.isEmpty() ? "" : ": " + values);
    }

    private String referenced(Node schema, int depth) {
        try {
            Node target = requireNonNull(document.schemas().referenced(schema));
            boolean named = Stream.of("properties", "oneOf", "anyOf", "allOf").anyMatch(target::has);
            return !named
                    ? typeOf(target, depth + 1)
                    : target.parent() == null ? target.file().name() : target.name();
        } catch (BrokenDocumentException e) {
            return "unknown";
        }
    }

    private static String texts(Node list) {
        return Wording.list(
                list.elements().stream().map(item -> item.json().asText()).toList(), "or");
    }
}
