package io.openapivalidation.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds each value to the grammar: its type, its required fields, and no unknown ones. */
record FormRules(Grammar grammar, SpecVersion version, Lint lint) {

    /** Returns whether the value is of its type at all, so that further rules can look at it. */
    boolean check(String type, Node value) {
        String demand = demand(type, value.json());
        if (demand != null) {
            lint.error(value, "This must be " + demand + ".");
            return false;
        }
        Grammar.Kind kind = grammar.kind(type);
        if (kind != null) {
            checkFields(kind, value);
        }
        return true;
    }

    private @Nullable String demand(String type, JsonNode json) {
        if (type.equals(Grammar.SCHEMA)) {
            return json.isObject() || (json.isBoolean() && version.isAtLeast(SpecVersion.V3_1)) ? null : "a schema";
        }
        if (type.startsWith("{") || grammar.kind(type) != null) {
            return json.isObject() ? null : "an object";
        }
        if (type.startsWith("[")) {
            return json.isArray() ? null : "a list";
        }
        return switch (type) {
            case "any" -> null;
            case "flag" -> json.isBoolean() ? null : "true or false";
            case "text" ->
                json.isTextual() ? null : json.isValueNode() && !json.isNull() ? "text: put quotes around it" : "text";
            default -> {
                List<String> words = List.of(type.split("\\|", -1));
                yield words.contains(json.asText()) ? null : Wording.list(words, "or");
            }
        };
    }

    private void checkFields(Grammar.Kind kind, Node object) {
        kind.fields().forEach((name, field) -> {
            if (field.required() && !object.has(name)) {
                lint.error(object, "The field " + name + " is required: add it.");
            }
        });
        for (Node member : object.members()) {
            if (kind.field(member.name()) == null
                    && !kind.open()
                    && !member.name().startsWith("x-")) {
                String nearest = Wording.nearest(member.name(), kind.fields().keySet());
                lint.error(
                        member,
                        "Version " + version.number() + " has no field " + SafeText.name(member.name()) + " here; "
                                + (nearest == null
                                        ? "remove it, or start its name with x-."
                                        : "did you mean " + nearest + "?"));
            }
        }
    }
}
