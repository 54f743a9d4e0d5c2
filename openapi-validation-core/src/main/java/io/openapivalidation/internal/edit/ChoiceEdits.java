package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Edits a {@code oneOf}, an {@code anyOf} or a discriminator. */
final class ChoiceEdits {
    private final Draft draft;

    ChoiceEdits(Draft draft) {
        this.draft = draft;
    }

    EditOutcome allowSeveral(Need need) {
        return draft.edit(need.schema(), schema -> {
            if (!schema.has("oneOf")) {
                return EditOutcome.SETTLED;
            }
            if (schema.has("anyOf")) {
                return new EditOutcome.Declined(
                        "The alternatives overlap, and only the author knows what tells them apart.");
            }
            Members.insert(schema, "anyOf", schema.get("oneOf"), "oneOf");
            schema.remove("oneOf");
            return new EditOutcome.Edited(
                    need.rule(),
                    "Replace oneOf with anyOf in " + Places.name(need.schema(), need.endpoint())
                            + ", whose alternatives overlap.",
                    "Generated clients may change. To keep oneOf, give each alternative something that the others lack.");
        });
    }

    /** The need has the one new value of the property that tells the alternatives apart. */
    EditOutcome addVariant(Need need) {
        if (need.samples().isEmpty()) {
            return EditOutcome.NEEDS_VALUES;
        }
        String value = need.samples().get(0).asText();
        Node choice = need.schema();
        return draft.edit(choice, schema -> {
            String list = schema.has("oneOf") ? "oneOf" : "anyOf";
            ObjectNode variant = variant(need, value);
            if (!schema.has(list)) {
                // The discriminator is on a parent, which the variant extends.
                variant.withObjectProperty("properties").remove(Members.names(schema.path("properties")));
                JsonNode own =
                        variant.get("properties").isEmpty() ? variant.retain("type") : variant.without("required");
                variant = Draft.object();
                variant.putArray("allOf")
                        .add(Places.reference(choice, draft.files().root().file()))
                        .add(own);
            }
            boolean named =
                    schema.has("discriminator") || schema.path(list).path(0).has("$ref");
            ObjectNode branch = named ? addComponent(variant, value, choice) : variant;
            if (schema.get(list) instanceof ArrayNode branches) {
                branches.add(branch);
            }
            if (schema.get("discriminator") instanceof ObjectNode discriminator) {
                Members.objectIn(discriminator, "mapping").set(value, branch.get("$ref"));
            } else if (schema.has("discriminator")) {
                variant.put("x-discriminator-value", value);
            }
            String tag = SafeText.name(need.facts().name()) + " is " + SafeText.name(value);
            return EditOutcome.widened(
                    need,
                    need.rule(),
                    "Add an alternative to " + Places.name(choice, need.endpoint()) + " whose " + tag + ".",
                    "know only the old alternatives");
        });
    }

    private ObjectNode variant(Need need, String value) {
        ObjectNode variant = new SketchSchemas(draft.version()).of(need.sketch());
        WriteOnlyProperties.reachedFrom(List.of(need.schema()), draft).markIn(variant);
        ObjectNode tag = variant;
        for (String step : Pointers.steps("/" + need.facts().name())) {
            tag.putArray("required").add(step);
            tag = tag.withObjectProperty("properties").withObjectProperty(step);
        }
        tag.put("type", "string").putArray("enum").add(value);
        return variant;
    }

    /** Returns a reference to it. */
    private ObjectNode addComponent(ObjectNode schema, String value, Node choice) {
        ObjectNode root = (ObjectNode) draft.at(draft.files().root());
        ObjectNode components = draft.isSwagger()
                ? Members.objectIn(root, "definitions")
                : Members.objectIn(Members.objectIn(root, "components"), "schemas");
        Node all = draft.contract().document().components();
        String stem = (all.equals(choice.parent()) ? choice.name() : "") + capitalized(value);
        String name = stem.isEmpty() ? "Variant" : stem;
        for (int number = 2; components.has(name); number++) {
            name = stem + "Variant" + number;
        }
        Members.put(components, name, schema);
        return Places.reference(all.get(name), choice.file());
    }

    private static String capitalized(String words) {
        return Arrays.stream(words.split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }
}
