package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.internal.tree.Uris;
import org.jspecify.annotations.Nullable;

/**
 * Which keywords a schema resource understands.
 *
 * @param idKeyword empty where schemas have no identifiers
 * @param nullableKeyword empty where there is none
 * @param validates whether the validation vocabulary is in use
 * @param assertsFormats whether the format-assertion vocabulary is in use
 */
public record Dialect(
        Draft draft, String idKeyword, String nullableKeyword, boolean validates, boolean assertsFormats) {

    /** The drafts of JSON Schema, oldest first, each with the telling part of its URI. */
    public enum Draft {
        DRAFT_4("draft-04"),
        DRAFT_6("draft-06"),
        DRAFT_7("draft-07"),
        DRAFT_2019_09("draft/2019-09"),
        DRAFT_2020_12("draft/2020-12");

        private final String path;

        Draft(String path) {
            this.path = path;
        }
    }

    public static Dialect of(Draft draft) {
        return new Dialect(draft, draft == Draft.DRAFT_4 ? "id" : "$id", "", true, false);
    }

    public static Dialect of(SpecVersion version) {
        return switch (version) {
            case V2_0 -> new Dialect(Draft.DRAFT_4, "", "x-nullable", true, false);
            case V3_0 -> new Dialect(Draft.DRAFT_4, "", "nullable", true, false);
            case V3_1, V3_2 -> of(Draft.DRAFT_2020_12);
        };
    }

    /** Returns the dialect of a published URI, or null for any other. */
    static @Nullable Dialect published(String uri) {
        String path = Uris.withoutFragment(uri).replaceFirst("^https?://", "");
        for (Draft draft : Draft.values()) {
            if (path.equals("json-schema.org/" + draft.path + "/schema")) {
                return of(draft);
            }
        }
        return path.matches("spec\\.openapis\\.org/oas/3\\.[12]/dialect/.*") ? of(Draft.DRAFT_2020_12) : null;
    }

    /** Returns the dialect that a user's own meta-schema, written in this dialect, describes. */
    Dialect withVocabularies(JsonNode vocabularies) {
        if (!vocabularies.isObject()) {
            return this;
        }
        return new Dialect(
                draft,
                idKeyword,
                nullableKeyword,
                uses(vocabularies, "validation"),
                uses(vocabularies, "format-assertion"));
    }

    private static boolean uses(JsonNode vocabularies, String name) {
        return vocabularies.properties().stream()
                .anyMatch(entry -> entry.getKey().endsWith("/vocab/" + name));
    }

    boolean since(Draft first) {
        return draft.compareTo(first) >= 0;
    }

    /** Until 2019-09, a reference stands for the whole object that it is in. */
    boolean ignoresSiblingsOf(Node schema) {
        return !since(Draft.DRAFT_2019_09) && schema.json().path("$ref").isTextual();
    }

    /** Returns a keyword of a schema if this dialect honours it there. */
    @Nullable
    Node keyword(Node schema, String keyword) {
        return schema.has(keyword) && knows(keyword) && !ignoresSiblingsOf(schema) ? schema.get(keyword) : null;
    }

    private boolean knows(String keyword) {
        return switch (keyword) {
            case "type", "enum", "required", "multipleOf", "pattern", "uniqueItems" -> validates;
            case "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum" -> validates;
            case "minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties" -> validates;
            case "const" -> validates && since(Draft.DRAFT_6);
            case "minContains", "maxContains", "dependentRequired" -> validates && since(Draft.DRAFT_2019_09);
            case "contains", "propertyNames" -> since(Draft.DRAFT_6);
            case "if", "then", "else" -> since(Draft.DRAFT_7);
            case "dependentSchemas", "unevaluatedItems", "unevaluatedProperties", "$anchor" ->
                since(Draft.DRAFT_2019_09);
            case "$recursiveRef", "$recursiveAnchor" -> draft == Draft.DRAFT_2019_09;
            case "prefixItems", "$dynamicRef", "$dynamicAnchor" -> since(Draft.DRAFT_2020_12);
            default -> true;
        };
    }
}
