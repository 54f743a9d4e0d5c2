package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Widens what is demanded of one value: its enum, its format, its bounds. */
final class ValueEdits {
    private static final int MAX_NEW_MEMBERS = 20;

    /** Generators read these lists side by side with the enum. */
    private static final List<String> MEMBER_NAMES = List.of("x-enum-varnames", "x-enumNames");

    private static final Map<String, String> WIDER_FORMATS =
            Map.of("int32", "int64", "float", "double", "uri", "uri-reference");

    private final Draft draft;

    ValueEdits(Draft draft) {
        this.draft = draft;
    }

    EditOutcome widen(Need need) {
        return draft.edit(need.schema(), schema -> {
            if (!schema.has(need.keyword())) {
                return EditOutcome.SETTLED;
            }
            String name = Places.name(need.schema(), need.endpoint());
            return switch (need.keyword()) {
                case "enum", "const" -> addMembers(need, schema, name);
                case "format" -> loosenFormat(need, schema, name);
                case "pattern" -> loosenPattern(need, schema, name);
                case "uniqueItems" -> remove(need, schema, name);
                default -> moveBound(need, schema, name);
            };
        });
    }

    static boolean canWiden(String keyword) {
        return keyword.matches("enum|const|format|pattern|uniqueItems|(min|max)(imum|Length|Items|Properties)");
    }

    private static EditOutcome addMembers(Need need, ObjectNode schema, String name) {
        if (need.samples().isEmpty()) {
            return EditOutcome.NEEDS_VALUES;
        }
        if (need.samples().size() > MAX_NEW_MEMBERS) {
            return new EditOutcome.Declined(
                    "More than " + MAX_NEW_MEMBERS + " other values came, so this may be no enum at all.");
        }
        if (need.keyword().equals("const")) {
            Members.insert(schema, "enum", schema.arrayNode().add(schema.get("const")), "const");
            schema.remove("const");
        }
        ArrayNode members = Members.arrayIn(schema, "enum");
        List<JsonNode> added = need.samples().stream()
                .filter(value -> Members.values(members).noneMatch(value::equals))
                .toList();
        for (JsonNode value : added) {
            for (String list : MEMBER_NAMES) {
                if (schema.get(list) instanceof ArrayNode names && names.size() == members.size()) {
                    names.add(constantName(value, names));
                }
            }
            members.add(value);
        }
        String values = Wording.list(added.stream().map(JsonNode::toString).toList(), "and");
        return added.isEmpty()
                ? EditOutcome.SETTLED
                : EditOutcome.widened(
                        need,
                        need.rule(),
                        "Add " + values + " to the enum of " + name + ".",
                        "know only the old values");
    }

    private static String constantName(JsonNode value, ArrayNode taken) {
        String words = value.asText()
                .replaceAll("([a-z])([A-Z])", "$1_$2")
                .replaceAll("\\W+", "_")
                .toUpperCase(Locale.ROOT);
        String name = words.matches("[A-Z].*") ? words : "VALUE_" + words;
        return Members.values(taken).anyMatch(other -> other.asText().equals(name)) ? name + "_" + taken.size() : name;
    }

    private static EditOutcome loosenFormat(Need need, ObjectNode schema, String name) {
        String format = schema.get("format").asText();
        String wider = WIDER_FORMATS.get(format);
        if (!format.equals(need.facts().name())) {
            return EditOutcome.SETTLED;
        }
        if (wider == null) {
            return remove(need, schema, name);
        }
        schema.put("format", wider);
        return EditOutcome.widened(
                need,
                need.rule(),
                "Change the format of " + name + " from " + format + " to " + wider + ".",
                "rely on " + format);
    }

    /** A pattern that most messages break is plainly not the rule. One that few break may be, and cannot be widened by a guess. */
    private static EditOutcome loosenPattern(Need need, ObjectNode schema, String name) {
        String pattern = schema.get("pattern").asText();
        if (!need.samples().isEmpty() && !pattern.startsWith("^$|")) {
            schema.put("pattern", "^$|" + pattern);
            return EditOutcome.widened(
                    need,
                    need.rule(),
                    "Let the pattern of " + name + " match the empty string too.",
                    "rely on the pattern");
        }
        return need.share() > 0.5
                ? remove(need, schema, name)
                : new EditOutcome.Declined(
                        "Most messages meet the pattern, and only its author knows how to widen it.");
    }

    /** A size that is below 1 is known without a value. */
    private static EditOutcome moveBound(Need need, ObjectNode schema, String name) {
        String keyword = need.keyword();
        boolean lower = keyword.startsWith("min");
        boolean size = !keyword.endsWith("imum");
        Comparator<JsonNode> order = Comparator.comparing(JsonNode::decimalValue);
        JsonNode farthest =
                need.samples().stream().min(lower ? order : order.reversed()).orElse(null);
        if (lower && size && (farthest == null ? schema.get(keyword).asInt() == 1 : farthest.asInt() == 0)) {
            return remove(need, schema, name);
        }
        if (farthest == null) {
            return EditOutcome.NEEDS_VALUES;
        }
        schema.set(keyword, farthest);
        return EditOutcome.widened(
                need,
                need.rule(),
                (lower ? "Lower " : "Raise ") + keyword + " of " + name + " to " + farthest + ".",
                "rely on the old limit");
    }

    private static EditOutcome remove(Need need, ObjectNode schema, String name) {
        String rule = need.keyword() + ": "
                + SafeText.name(schema.remove(need.keyword()).asText());
        return EditOutcome.widened(need, need.rule(), "Remove " + rule + " from " + name + ".", "rely on it");
    }
}
