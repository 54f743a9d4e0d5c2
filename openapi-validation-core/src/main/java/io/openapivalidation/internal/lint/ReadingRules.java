package io.openapivalidation.internal.lint;

import io.openapivalidation.internal.routing.Declarations;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.model.ArrayEnum;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Warns where a document is read beyond the specification, since other tools may not, and shows the standard way. */
final class ReadingRules {
    private static final String ONE_SEGMENT =
            "In standard OpenAPI a variable is one segment: declare one for each segment, or have clients send a slash as %2F.";

    private record Met(String type, Node value) {}

    private final Schemas schemas;
    private final SpecVersion version;
    private final Lint lint;

    /** These wait until every reference has been followed, since their rules compile schemas. */
    private final Set<Met> met = new LinkedHashSet<>();

    ReadingRules(Schemas schemas, SpecVersion version, Lint lint) {
        this.schemas = schemas;
        this.version = version;
        this.lint = lint;
    }

    void meet(String type, Node value, Node use) {
        if (type.equals("PathItem") && schemas.files().root().get("paths").equals(use.parent())) {
            pathKey(use);
        }
        if (Set.of(Grammar.SCHEMA, "Parameter", "Header", "MediaType", "PathItem", "Operation")
                .contains(type)) {
            met.add(new Met(type, value));
        }
    }

    void check() {
        for (Met each : met) {
            Node value = each.value();
            switch (each.type()) {
                case "Parameter" -> parameter(value);
                case "MediaType" -> mediaType(value);
                case "Operation" -> {
                    memberNames(value);
                    swaggerBodies(value);
                }
                case "PathItem" -> memberNames(value);
                default -> schema(value);
            }
        }
    }

    private void pathKey(Node item) {
        PathTemplate template = new PathTemplate(item.name());
        if (template.key().hasQuery()) {
            lint.warning(
                    item,
                    "The query in this path is read as query parameters. In standard OpenAPI a path has no query: declare each with in: query.");
        }
        if (template.key().hasFragment()) {
            lint.warning(
                    item,
                    "The fragment in this path is ignored, and required parameters tell its operations from others. In standard OpenAPI a path has no fragment: merge the operations of one path.");
        }
        if (template.spansSegments()
                || template.placeholders().stream()
                        .anyMatch(variable -> variable.segments().contains("/"))) {
            lint.warning(item, "This path is read as having a value that spans segments. " + ONE_SEGMENT);
        } else if (template.placeholders().stream().anyMatch(variable -> !variable.isPlain())) {
            lint.warning(
                    item,
                    "A variable of this path is read as a name and a constraint. In standard OpenAPI only the name is between the braces: give the parameter's schema a pattern.");
        }
        if (PathTemplate.shapeOf(template.key().path()).contains("{}{}")) {
            lint.warning(
                    item,
                    "Nothing parts two variables of this path, so it is split where their schemas or styles allow. Other tools may split it elsewhere: put a separator between them.");
        }
    }

    private void parameter(Node parameter) {
        String in = parameter.text("in", "");
        Declarations.MULTI_SEGMENT_MARKS.stream()
                .filter(mark -> in.equals("path") && parameter.isTrue(mark))
                .forEach(mark -> lint.warning(
                        parameter.get(mark), "This is read as letting the value span segments. " + ONE_SEGMENT));
        if (version == SpecVersion.V2_0) {
            schema(parameter);
        } else if (in.equals("query")
                && parameter.has("schema")
                && shape(parameter.get("schema")).isNested()) {
            lint.warning(
                    parameter,
                    "No style says how to write nested objects in a query, so brackets, dots and JSON are all accepted. The standard way is JSON: put the schema under content: application/json.");
        }
    }

    private void memberNames(Node owner) {
        List<Node> inQuery = Stream.concat(Stream.of(owner), Stream.ofNullable(owner.parent()))
                .flatMap(holder -> holder.get("parameters").elements().stream())
                .map(entry -> Lint.follow(schemas.files(), entry))
                .filter(parameter -> parameter.text("in", "").equals("query"))
                .toList();
        for (Node deep : inQuery) {
            if (deep.text("style", "").equals("deepObject")) {
                inQuery.stream()
                        .filter(other -> other.text("name", "").startsWith(deep.text("name", "") + "["))
                        .forEach(
                                other -> lint.warning(
                                        other,
                                        "This name is also a key of the deep object "
                                                + SafeText.name(deep.text("name", ""))
                                                + ", and is read as this parameter alone. The standard way is to declare it among that object's properties."));
            }
        }
    }

    private void mediaType(Node media) {
        if (isRaw(media.name())) {
            rawBytes(media.get("schema"));
        }
    }

    private void swaggerBodies(Node operation) {
        if (hasRawType(operation, "produces")) {
            operation
                    .get("responses")
                    .members()
                    .forEach(response ->
                            rawBytes(Lint.follow(schemas.files(), response).get("schema")));
        }
        if (hasRawType(operation, "consumes")) {
            operation
                    .get("parameters")
                    .elements()
                    .forEach(parameter ->
                            rawBytes(Lint.follow(schemas.files(), parameter).get("schema")));
        }
    }

    private boolean hasRawType(Node operation, String key) {
        return (operation.has(key) ? operation : schemas.files().root())
                .get(key).elements().stream().anyMatch(type -> isRaw(type.json().asText()));
    }

    private static boolean isRaw(String key) {
        MediaType type = MediaType.parse(key);
        return type != null && !type.isJson() && !type.type().startsWith("text/");
    }

    private void rawBytes(Node schema) {
        if (schema.exists() && shape(schema).isBase64()) {
            lint.warning(
                    schema,
                    "The format byte is read as raw bytes for a body that is neither JSON nor text. In standard OpenAPI it means Base64: "
                            + (version.isAtLeast(SpecVersion.V3_1)
                                    ? "leave the schema out."
                                    : "write format: binary."));
        }
    }

    private void schema(Node schema) {
        if (schemas.honours(schema, "enum") && ArrayEnum.meansItems(schema)) {
            lint.warning(
                    schema.get("enum"),
                    "This enum is read as listing the array's items. By the specification it admits no array: move it under items.");
        }
        if (schema.has("$ref") || Stream.of("discriminator", "oneOf", "anyOf").noneMatch(schema::has)) {
            return;
        }
        Discriminator discriminator = schemas.compile(schema, Direction.NONE)
                .schema()
                .keywords()
                .inPlace()
                .discriminator();
        if (discriminator != null && !schema.has("discriminator")) {
            lint.warning(
                    schema,
                    "The discriminator that these branches inherit is read as selecting one. By the specification a value may match several and be refused: repeat the discriminator here.");
        } else if (discriminator != null
                && discriminator.whenAbsent() != null
                && !schema.get("discriminator").has("defaultMapping")) {
            lint.warning(
                    schema.get("discriminator"),
                    "The property " + SafeText.name(discriminator.property())
                            + " is optional, so an object without it is checked as if there were no discriminator. The standard way is to list it under required.");
        }
    }

    private Shape shape(Node schema) {
        return schemas.compile(schema, Direction.NONE).shape();
    }
}
