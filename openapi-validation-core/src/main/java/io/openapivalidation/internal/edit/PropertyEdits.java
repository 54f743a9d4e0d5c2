package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import java.util.List;

/** Edits which properties an object may have, and must have. */
final class PropertyEdits {
    private final Draft draft;

    PropertyEdits(Draft draft) {
        this.draft = draft;
    }

    EditOutcome makeOptional(Need need) {
        String name = need.facts().name();
        if (need.schema().json().isArray()) {
            return makeFormFieldOptional(need, name);
        }
        return draft.edit(
                need.schema(),
                schema -> unrequire(schema, name)
                        ? EditOutcome.widened(
                                need,
                                need.rule(),
                                "Make the property " + SafeText.name(name) + " of "
                                        + Places.name(need.schema(), need.endpoint()) + " optional.",
                                "count on it")
                        : EditOutcome.SETTLED);
    }

    /** In Swagger 2.0, the fields of a form are parameters. */
    private EditOutcome makeFormFieldOptional(Need need, String name) {
        return need.endpoint().parameters().declared().stream()
                .filter(parameter -> parameter.text("in", "").equals("formData")
                        && parameter.text("name", "").equals(name))
                .findFirst()
                .map(field -> draft.edit(
                        field, json -> MessageEdits.makeOptional(json, field, Places.name(field, need.endpoint()))))
                .orElse(EditOutcome.SETTLED);
    }

    /** Before 3.1, the list must not be empty. */
    private static boolean unrequire(JsonNode schema, String name) {
        int index = Members.values(schema.path("required"))
                .map(JsonNode::asText)
                .toList()
                .indexOf(name);
        if (index >= 0 && schema instanceof ObjectNode object && object.get("required") instanceof ArrayNode required) {
            required.remove(index);
            object.remove(required.isEmpty() ? List.of("required") : List.of());
        }
        return index >= 0;
    }

    EditOutcome add(Need need) {
        String name = need.facts().name();
        Node owner = need.facts().mismatch() == Mismatch.FORBIDDEN_PROPERTY ? need.schema() : need.rule();
        return draft.edit(owner, schema -> {
            if (schema.path("properties").has(name)) {
                return EditOutcome.SETTLED;
            }
            ObjectNode properties = Members.objectIn(schema, "properties", "required");
            Members.put(properties, name, new SketchSchemas(draft.version()).of(need.sketch()));
            return EditOutcome.edited(
                    owner.get("properties"),
                    "Add the optional property " + SafeText.name(name) + " to " + Places.name(owner, need.endpoint())
                            + ".");
        });
    }

    /** A required property that is read-only is required in responses alone, so requests must not start to need it. */
    EditOutcome makeWritable(Need need) {
        Node property = need.schema();
        Node list = property.parent();
        return draft.edit(property, schema -> {
            if (!schema.path("readOnly").booleanValue()) {
                return EditOutcome.SETTLED;
            }
            schema.remove("readOnly");
            boolean wasRequired = list != null
                    && list.name().equals("properties")
                    && unrequire(draft.at(requireNonNull(list.parent())), property.name());
            return new EditOutcome.Edited(
                    need.rule(),
                    "Let requests send " + Places.name(property, need.endpoint())
                            + (wasRequired ? ", and make it optional." : "."),
                    "Clients may now think that they can set it. If the application ignores it, turn off enforce-read-write-only instead.");
        });
    }
}
