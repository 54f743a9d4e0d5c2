package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Allows null, or one more type. The edit goes where the schema is used, so that a shared schema keeps its type. */
final class TypeEdits {
    private static final Pattern ANNOTATION = Pattern.compile(
            "title|description|default|examples?|deprecated|readOnly|writeOnly|externalDocs|xml|(x-)?nullable|x-.*|\\$(id|anchor|defs|comment)");
    private static final List<String> COMPOSING = List.of("$ref", "allOf", "oneOf", "anyOf");

    private final Draft draft;
    private final SketchSchemas sketches;

    TypeEdits(Draft draft) {
        this.draft = draft;
        this.sketches = new SketchSchemas(draft.version());
    }

    EditOutcome allowNull(Need need) {
        Node site = siteOf(need);
        if (!site.exists() || draft.schemas().compile(site, Direction.NONE).accepts(NullNode.getInstance())) {
            return EditOutcome.SETTLED;
        }
        return draft.edit(site, schema -> {
            JsonNode before = schema.deepCopy();
            if (draft.version().isAtLeast(SpecVersion.V3_1)) {
                addType(schema, Draft.object().put("type", "null"), Sketch.of(JsonType.NULL));
            } else {
                markNullable(schema);
            }
            return schema.equals(before)
                    ? EditOutcome.SETTLED
                    : EditOutcome.widened(
                            need, site, "Allow null for " + Places.name(site, need.endpoint()) + ".", "expect a value");
        });
    }

    /** Before 3.1, what stands beside a reference is ignored, and an enum must list null itself. */
    private void markNullable(ObjectNode schema) {
        if (schema.has("$ref")) {
            wrap(schema, "allOf", "$ref"::equals);
        }
        if (schema.get("enum") instanceof ArrayNode values
                && Members.values(values).noneMatch(JsonNode::isNull)) {
            values.addNull();
        }
        String earlier = schema.has("type") ? "type" : Members.last(Members.names(schema), name -> true);
        Members.putAfter(schema, sketches.nullableKeyword(), BooleanNode.TRUE, earlier);
    }

    EditOutcome allowType(Need need) {
        Node site = siteOf(need);
        Sketch seen = need.sketch();
        if (!site.exists()
                || seen.isEmpty()
                || allows(site, seen.types().iterator().next())) {
            return EditOutcome.SETTLED;
        }
        String name = Places.name(site, need.endpoint());
        String clients = "expect the declared type";
        return draft.edit(site, schema -> {
            if (need.facts().type().equals("number") && widenInteger(schema)) {
                return EditOutcome.widened(need, site, "Allow fractions for " + name + ".", clients);
            }
            if (need.facts().site().isEmpty() && need.facts().type().equals("string") && schema.has("type")) {
                // Only a parameter or a header has no site. Any text is a string, so that allows the old values too.
                schema.retain(Members.names(schema).stream()
                                .filter(TypeEdits::holdsForText)
                                .toList())
                        .put("type", "string");
                return EditOutcome.widened(need, site, "Make " + name + " a string.", clients);
            }
            if (draft.isSwagger()) {
                schema.remove(List.of("type", "$ref", "allOf", "oneOf", "anyOf", "enum"));
                return new EditOutcome.Edited(
                        site,
                        "Remove the type of " + name + ", which also comes as "
                                + need.facts().type() + ".",
                        "Swagger 2.0 cannot name two types, so this allows any, and can break clients.");
            }
            addType(schema, sketches.of(seen), seen);
            return EditOutcome.widened(
                    need, site, "Allow the type " + need.facts().type() + " for " + name + " too.", clients);
        });
    }

    private boolean allows(Node site, JsonType type) {
        return allows(draft.schemas().compile(site, Direction.NONE).schema(), type);
    }

    private static boolean allows(Schema schema, JsonType type) {
        Keywords.InPlace inPlace = schema.keywords().inPlace();
        Schema plainChoice =
                inPlace.discriminator() == null ? null : inPlace.discriminator().forOtherTypes();
        return schema.keywords().values().types().contains(type)
                && (plainChoice == null || allows(plainChoice, type))
                && inPlace.allOf().stream().allMatch(conjunct -> allows(conjunct, type))
                && Stream.of(inPlace.anyOf(), inPlace.oneOf())
                        .allMatch(branches ->
                                branches.isEmpty() || branches.stream().anyMatch(branch -> allows(branch, type)));
    }

    private static boolean holdsForText(String keyword) {
        return Set.of("type", "name", "in", "required", "description", "title", "deprecated")
                        .contains(keyword)
                || keyword.startsWith("x-");
    }

    private static boolean widenInteger(ObjectNode schema) {
        JsonNode type = schema.path("type");
        int index = Members.values(type).map(JsonNode::asText).toList().indexOf("integer");
        if (type instanceof ArrayNode types && index >= 0) {
            types.set(index, "number");
        } else if (type.asText().equals("integer")) {
            schema.put("type", "number");
        } else {
            return false;
        }
        if (schema.path("format").asText().contains("int")) {
            schema.remove("format");
        }
        return true;
    }

    private void addType(ObjectNode schema, ObjectNode branch, Sketch seen) {
        List<String> rules = Members.names(schema).stream()
                .filter(keyword -> !isAnnotation(keyword))
                .toList();
        boolean listsTypes = draft.version().isAtLeast(SpecVersion.V3_1)
                && schema.has("type")
                && Collections.disjoint(rules, COMPOSING);
        boolean isNull = seen.types().contains(JsonType.NULL);
        if (listsTypes && !schema.has("const") && (isNull || !schema.has("enum"))) {
            addOnce(typeList(schema), branch.get("type"));
            if (schema.get("enum") instanceof ArrayNode values) {
                addOnce(values, NullNode.getInstance());
            }
            sketches.describeMembers(seen, schema);
        } else if (rules.size() == 1
                && rules.get(0).matches("oneOf|anyOf")
                && schema.get(rules.get(0)) instanceof ArrayNode branches) {
            addOnce(branches, branch);
        } else {
            // Branches of different types exclude each other, unless one has no type or both are numbers.
            boolean exclusive = schema.has("type") && !draft.version().isAtLeast(SpecVersion.V3_1);
            wrap(schema, exclusive ? "oneOf" : "anyOf", rules::contains).add(branch);
        }
    }

    private static boolean isAnnotation(String keyword) {
        return ANNOTATION.matcher(keyword).matches();
    }

    private static ArrayNode typeList(ObjectNode schema) {
        JsonNode type = schema.get("type");
        return type instanceof ArrayNode types ? types : schema.putArray("type").add(type);
    }

    private static void addOnce(ArrayNode list, JsonNode item) {
        if (Members.values(list).noneMatch(item::equals)) {
            list.add(item);
        }
    }

    /** Moves some keywords into the first branch of a new list, which takes their place. */
    private static ArrayNode wrap(ObjectNode schema, String keyword, Predicate<String> moving) {
        List<String> names = Members.names(schema);
        String earlier = Members.last(names.stream().takeWhile(moving.negate()).toList(), name -> true);
        ObjectNode branch = Draft.object();
        names.stream().filter(moving).forEach(name -> branch.set(name, schema.remove(name)));
        ArrayNode branches = schema.arrayNode().add(branch);
        Members.insert(schema, keyword, branches, earlier);
        return branches;
    }

    private Node siteOf(Need need) {
        return need.facts().site().isEmpty()
                ? need.schema()
                : draft.files().find(need.facts().site()).orElse(need.schema());
    }
}
