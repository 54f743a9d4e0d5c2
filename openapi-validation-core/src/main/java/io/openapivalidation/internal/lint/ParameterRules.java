package io.openapivalidation.internal.lint;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules for parameters and headers that a grammar cannot state. */
record ParameterRules(DocumentFiles files, SpecVersion version, Lint lint) {
    private static final Pattern HEADER_NAME = Pattern.compile("[0-9A-Za-z!#$%&'*+.^_`|~-]+");
    private static final Map<String, List<String>> STYLES = Map.of(
            "path", List.of("simple", "label", "matrix"),
            "query", List.of("form", "spaceDelimited", "pipeDelimited", "deepObject"),
            "header", List.of("simple"));

    void check(String type, Node value) {
        switch (type) {
            case "Parameter" -> parameter(value);
            case "Header" -> describedOnce(value);
            case "Response" -> value.get("headers").members().forEach(header -> headerName(header.name(), header));
            case "PathItem" -> list(value.get("parameters"), List.of());
            case "Operation" -> list(value.get("parameters"), sharedWith(value));
            default -> {}
        }
    }

    private void parameter(Node parameter) {
        String in = parameter.text("in", "");
        if (in.equals("path") && !parameter.isTrue("required")) {
            lint.error(parameter, "A path parameter must have required: true.");
        } else if (in.equals("header") && parameter.has("name")) {
            headerName(parameter.text("name", ""), parameter.get("name"));
        }
        if (version == SpecVersion.V2_0) {
            lint.require(parameter, in.equals("body") ? "schema" : "type");
        } else if (in.equals("querystring")
                && Stream.of("schema", "style", "explode").anyMatch(parameter::has)) {
            lint.error(parameter, "A querystring parameter must have content, and no schema, style or explode.");
        } else {
            describedOnce(parameter);
            style(parameter, in);
        }
    }

    private void style(Node parameter, String in) {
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
        lint.exclusive(parameter, "example", "examples");
    }

    /** Only 3.2 makes it a rule, but no version of HTTP can send such a header. */
    private void headerName(String name, Node place) {
        if (!HEADER_NAME.matcher(name).matches()) {
            lint.errorIf(
                    version.isAtLeast(SpecVersion.V3_2),
                    place,
                    "HTTP cannot send a header of this name: leave out spaces and separators.");
        }
    }

    private static List<Node> sharedWith(Node operation) {
        Node parent = requireNonNull(operation.parent());
        Node item = parent.name().equals("additionalOperations") ? requireNonNull(parent.parent()) : parent;
        return item.get("parameters").elements();
    }

    private void list(Node parameters, List<Node> shared) {
        Set<String> own = new HashSet<>();
        for (Node entry : parameters.elements()) {
            if (Lint.follow(files, entry).has("name") && !own.add(keyOf(entry))) {
                lint.error(entry, "This list has a parameter of this name and place already: remove one.");
            }
        }
        List<String> inQuery = Stream.concat(own.stream(), shared.stream().map(this::keyOf))
                .distinct()
                .filter(key -> key.startsWith("query"))
                .toList();
        if (parameters.exists()
                && inQuery.size() > 1
                && inQuery.stream().anyMatch(key -> key.startsWith("querystring "))) {
            lint.error(
                    parameters,
                    "A querystring parameter describes the whole query: remove it, or the others in the query.");
        }
    }

    private String keyOf(Node entry) {
        Node parameter = Lint.follow(files, entry);
        return parameter.text("in", "") + " " + parameter.text("name", "");
    }
}
