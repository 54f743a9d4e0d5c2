package io.openapivalidation.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Dialect;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.ErrorCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds schemas that cannot be used, keywords that do nothing, and examples and defaults that break their schema. */
final class SchemaRules {
    private static final Subject EXAMPLE = Subject.body(ErrorCode.INVALID_BODY, "", "The value");
    private static final Set<String> HARMLESS_BESIDE_A_REFERENCE =
            Set.of("$ref", "description", "summary", "title", "example", "nullable");

    private record Stated(Node value, Node schema) {}

    private final Schemas schemas;
    private final SpecVersion version;
    private final Lint lint;
    private final List<Node> all = new ArrayList<>();
    private final Set<Stated> stated = new LinkedHashSet<>();

    SchemaRules(Schemas schemas, SpecVersion version, Lint lint) {
        this.schemas = schemas;
        this.version = version;
        this.lint = lint;
    }

    void check(String type, Node value) {
        boolean plain = type.equals("Parameter") || type.equals("Header");
        if (type.equals(Grammar.SCHEMA) || (plain && version == SpecVersion.V2_0 && value.has("type"))) {
            all.add(value);
            value.members().forEach(keyword -> checkKeyword(value, keyword));
            Stream.concat(
                            Stream.of(value.get("default"), value.get("example")),
                            value.get("examples").elements().stream())
                    .forEach(example -> state(example, value));
        } else if (plain || (type.equals("MediaType") && value.name().contains("json"))) {
            state(value.get("example"), value.get("schema"));
            value.get("examples").members().forEach(example -> stateExample(example, value.get("schema")));
        }
    }

    private void stateExample(Node example, Node schema) {
        try {
            Node target = schemas.files().follow(example);
            state(target.get(target.has("dataValue") ? "dataValue" : "value"), schema);
        } catch (BrokenDocumentException e) {
            // The traversal reports it.
        }
    }

    private void state(Node value, Node schema) {
        if (value.exists() && schema.exists()) {
            stated.add(new Stated(value, schema));
        }
    }

    private void checkKeyword(Node schema, Node keyword) {
        String name = keyword.name();
        String nullable = Dialect.of(version).nullableKeyword();
        if (name.equals("nullable") || name.equals("x-nullable")) {
            if (!name.equals(nullable)) {
                String remedy = nullable.isEmpty() ? "add \"null\" to the type instead" : "use " + nullable;
                lint.warning(keyword, name + " does nothing in version " + version.number() + ": " + remedy + ".");
            }
        } else if (!schemas.honours(schema, name)
                && !name.startsWith("x-")
                && !HARMLESS_BESIDE_A_REFERENCE.contains(name)) {
            lint.warning(
                    keyword,
                    schema.has("$ref")
                            ? SafeText.name(name)
                                    + " does nothing beside $ref in this version: put the reference in an allOf."
                            : SafeText.name(name)
                                    + " does nothing in this version: remove it, or move to OpenAPI 3.1.");
        } else if (name.equals("required") && keyword.json().isBoolean() && !schema.has("in")) {
            lint.warning(
                    keyword, "This does nothing: list the property's name under required in the object that has it.");
        }
    }

    /** Returns the schemas' errors. Only a schema that has none can judge its examples. */
    List<Flaw> inspect() {
        List<Flaw> errors = schemas.inspect(all);
        for (Stated example : stated) {
            if (errors.isEmpty() || schemas.inspectAfresh(example.schema()).isEmpty()) {
                checkValue(example);
            }
        }
        return errors;
    }

    /** An example may show a request or a response, and is good if it fits either. */
    private void checkValue(Stated example) {
        JsonNode value = Canonical.of(example.value().json());
        try {
            if (Arrays.stream(Direction.values())
                    .noneMatch(direction ->
                            schemas.compile(example.schema(), direction).accepts(value))) {
                Findings findings = new Findings(1);
                schemas.compile(example.schema(), Direction.NONE).check(value, EXAMPLE, findings);
                String what = example.value().name().equals("default") ? "default" : "example";
                lint.warning(example.value(), "This " + what + " breaks its schema. " + findings.toReport());
            }
        } catch (LimitExceededException e) {
            lint.warning(example.value(), "This value cannot be checked: it " + e.demand() + ".");
        }
    }
}
