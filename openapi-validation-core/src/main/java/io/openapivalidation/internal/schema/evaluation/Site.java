package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** Where a schema names the schema of a member. A compiled schema cannot tell, since it skips plain references. */
record Site(Schema container, String keyword, Failure member) {
    /** Returns {@code own} if the nested failure is of the same value. */
    static @Nullable Site of(Failure container, Failure.Nested nested, @Nullable Site own) {
        return switch (nested.keyword()) {
            case "properties",
                    "items",
                    "prefixItems",
                    "patternProperties",
                    "additionalProperties",
                    "unevaluatedProperties",
                    "unevaluatedItems" -> new Site(container.schema(), nested.keyword(), nested.failure());
            default -> own;
        };
    }

    /** Returns the member's name or index if the document lists it, and so never one that a client chose. */
    String name() {
        return keyword.equals("properties") || keyword.equals("prefixItems") ? member.step() : "";
    }

    Node node() {
        Node schema = container.node();
        Node site = switch (keyword) {
            case "properties" -> schema.get("properties").get(name());
            case "items" -> schema.get(schema.json().path("items").isArray() ? "additionalItems" : "items");
            case "prefixItems" ->
                schema.get(schema.has("prefixItems") ? "prefixItems" : "items").get(name());
            case "patternProperties" -> patterned();
            default -> schema.get(keyword);
        };
        return site.exists() ? site : member.schema().node();
    }

    private Node patterned() {
        return container.keywords().properties().patterned().stream()
                .filter(entry -> entry.schema().equals(member.schema()))
                .map(entry -> container.node().get("patternProperties").get(entry.source()))
                .findFirst()
                .orElse(member.schema().node());
    }
}
