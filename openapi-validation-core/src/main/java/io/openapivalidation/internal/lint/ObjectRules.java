package io.openapivalidation.internal.lint;

import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rules of the specification that a grammar cannot state, for one object at a time. */
final class ObjectRules {
    private static final Map<String, List<String>> SCHEME_FIELDS = Map.of(
            "apiKey", List.of("name", "in"), "http", List.of("scheme"), "openIdConnect", List.of("openIdConnectUrl"));

    private final DocumentFiles files;
    private final SpecVersion version;
    private final Lint lint;
    private final Map<String, Node> operationIds = new HashMap<>();

    ObjectRules(DocumentFiles files, SpecVersion version, Lint lint) {
        this.files = files;
        this.version = version;
        this.lint = lint;
    }

    void check(String type, Node value) {
        switch (type) {
            case Grammar.DOCUMENT -> document(value);
            case "Components" ->
                value.members().stream()
                        .filter(group -> !group.name().startsWith("x-"))
                        .forEach(this::componentNames);
            case "ServerVariable" -> serverVariable(value);
            case "Operation" -> operationId(value);
            case "MediaType", "Encoding" -> {
                lint.exclusive(value, "example", "examples");
                lint.exclusive(value, "encoding", "prefixEncoding", "itemEncoding");
            }
            case "Example" -> {
                lint.exclusive(value, "value", "externalValue", "dataValue", "serializedValue");
                lint.exclusive(value, "serializedValue", "externalValue");
            }
            case Grammar.SCHEMA -> lint.exclusive(value.get("xml"), "nodeType", "attribute", "wrapped");
            case "License" -> lint.exclusive(value, "identifier", "url");
            case "Link" -> lint.exclusive(value, "operationId", "operationRef");
            case "Responses" -> responses(value);
            case "SecurityScheme" -> securityScheme(value);
            case "SecurityRequirement" -> value.members().forEach(this::schemeName);
            default -> {}
        }
    }

    private void document(Node root) {
        if (version.isAtLeast(SpecVersion.V3_1)
                && Stream.of("paths", "components", "webhooks").noneMatch(root::has)) {
            lint.error(root, "The document must have paths, components or webhooks: add one.");
        }
    }

    private void componentNames(Node group) {
        group.members().stream()
                .filter(component -> !component.name().matches("[a-zA-Z0-9._-]+"))
                .forEach(component -> lint.error(
                        component, "A component's name may have only letters, digits, dots, hyphens and underscores."));
    }

    private void serverVariable(Node variable) {
        Node values = variable.get("enum");
        if (values.json().isArray()
                && values.elements().stream()
                        .noneMatch(value ->
                                value.json().equals(variable.get("default").json()))) {
            lint.errorIf(version.isAtLeast(SpecVersion.V3_1), values, "This enum must hold the variable's default.");
        }
    }

    private void operationId(Node operation) {
        Node first = operation.has("operationId")
                ? operationIds.putIfAbsent(operation.text("operationId", ""), operation)
                : null;
        if (first != null && !first.equals(operation)) {
            lint.error(
                    operation.get("operationId"),
                    "This operationId is also that of " + SafeText.of(files.specRef(first), 200) + ": make it unique.");
        }
    }

    private void responses(Node responses) {
        List<Node> entries = responses.members().stream()
                .filter(entry -> !entry.name().startsWith("x-"))
                .toList();
        if (entries.isEmpty()) {
            lint.error(responses, "There must be at least one response.");
        }
        boolean ranges = version != SpecVersion.V2_0;
        entries.stream()
                .filter(entry -> !entry.name().matches(ranges ? "default|[1-5](\\d\\d|XX)" : "default|[1-5]\\d\\d"))
                .forEach(entry -> lint.error(
                        entry,
                        "A response's key must be a status such as 200" + (ranges ? ", a range such as 4XX," : "")
                                + " or default."));
    }

    private void securityScheme(Node scheme) {
        String type = scheme.text("type", "");
        if (type.equals("oauth2")) {
            lint.require(scheme, version == SpecVersion.V2_0 ? "flow" : "flows");
        }
        SCHEME_FIELDS.getOrDefault(type, List.of()).forEach(field -> lint.require(scheme, field));
    }

    private void schemeName(Node key) {
        Node schemes =
                files.root().at(version == SpecVersion.V2_0 ? "/securityDefinitions" : "/components/securitySchemes");
        boolean uri = version.isAtLeast(SpecVersion.V3_2) && key.name().matches(".*[#/].*");
        if (!schemes.has(key.name()) && !uri) {
            String nearest = Wording.nearest(
                    key.name(), schemes.members().stream().map(Node::name).toList());
            lint.error(
                    key,
                    "No security scheme has this name; "
                            + (nearest == null
                                    ? "define it under " + schemes.name() + "."
                                    : "did you mean " + SafeText.name(nearest) + "?"));
        }
    }
}
