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
    private static final Map<String, List<String>> STYLES = Map.of(
            "path", List.of("simple", "label", "matrix"),
            "query", List.of("form", "spaceDelimited", "pipeDelimited", "deepObject"),
            "header", List.of("simple"));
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

    void check(String type, Node value, Node use) {
        switch (type) {
            case Grammar.DOCUMENT -> document(value);
            case "Components" ->
                value.members().stream()
                        .filter(group -> !group.name().startsWith("x-"))
                        .forEach(this::componentNames);
            case "ServerVariable" -> serverVariable(value);
            case "Operation" -> operationId(value);
            case "Parameter" -> parameter(value);
            case "Header" -> describedOnce(value);
            case "MediaType" -> exclusive(value, "example", "examples");
            case "Example" -> exclusive(value, "value", "externalValue");
            case "License" -> exclusive(value, "identifier", "url");
            case "Link" -> exclusive(value, "operationId", "operationRef");
            case "Responses" -> responses(value);
            case "SecurityScheme" -> securityScheme(value);
            case "SecurityRequirement" -> use.members().forEach(this::schemeName);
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
            String message = "This enum must hold the variable's default.";
            if (version.isAtLeast(SpecVersion.V3_1)) {
                lint.error(values, message);
            } else {
                lint.warning(values, message);
            }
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

    private void parameter(Node parameter) {
        String in = parameter.text("in", "");
        if (in.equals("path") && !parameter.isTrue("required")) {
            lint.error(parameter, "A path parameter must have required: true.");
        }
        if (version == SpecVersion.V2_0) {
            require(parameter, in.equals("body") ? "schema" : "type");
            return;
        }
        describedOnce(parameter);
        List<String> styles = in.equals("cookie")
                ? (version.isAtLeast(SpecVersion.V3_2) ? List.of("form", "cookie") : List.of("form"))
                : STYLES.get(in);
        if (styles != null && parameter.has("style") && !styles.contains(parameter.text("style", ""))) {
            lint.error(
                    parameter.get("style"),
                    "The style of a " + in + " parameter must be " + Wording.list(styles, "or") + ".");
        }
        boolean encoded = in.equals("query")
                || (version.isAtLeast(SpecVersion.V3_2)
                        && !in.equals("header")
                        && !parameter.text("style", "").equals("cookie"));
        if (parameter.has("allowReserved") && !encoded && version.isAtLeast(SpecVersion.V3_1)) {
            lint.error(parameter.get("allowReserved"), "allowReserved does not apply to this parameter: remove it.");
        }
    }

    private void describedOnce(Node parameter) {
        if (version == SpecVersion.V2_0) {
            return;
        }
        if (parameter.has("schema") == parameter.has("content")) {
            lint.error(parameter, "This must have either schema or content.");
        } else if (parameter.has("content") && parameter.get("content").json().size() != 1) {
            lint.error(parameter.get("content"), "This must have exactly one media type.");
        }
        exclusive(parameter, "example", "examples");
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
            require(scheme, version == SpecVersion.V2_0 ? "flow" : "flows");
        }
        SCHEME_FIELDS.getOrDefault(type, List.of()).forEach(field -> require(scheme, field));
    }

    private void schemeName(Node key) {
        Node schemes =
                files.root().at(version == SpecVersion.V2_0 ? "/securityDefinitions" : "/components/securitySchemes");
        boolean uri = version.isAtLeast(SpecVersion.V3_2) && key.name().matches(".*[#/].*");
        if (!schemes.has(key.name()) && !uri) {
            lint.error(
                    key,
                    "No security scheme has this name"
                            + Wording.advice(
                                    key.name(),
                                    schemes.members().stream().map(Node::name).toList()));
        }
    }

    private void require(Node object, String field) {
        if (!object.has(field)) {
            lint.error(object, "The field " + field + " is required here: add it.");
        }
    }

    private void exclusive(Node object, String one, String other) {
        if (object.has(one) && object.has(other)) {
            lint.error(object.get(other), "There may be " + one + " or " + other + ", not both: remove one.");
        }
    }
}
