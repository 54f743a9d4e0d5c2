package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** Finds where a schema names the schema of a member. A compiled schema cannot tell, since it skips plain references. */
final class Sites {
    private Sites() {}

    /** Returns {@code own} if the nested failure is of the same value. */
    static @Nullable Node of(Failure container, Failure.Nested nested, @Nullable Node own) {
        Node schema = container.schema().node();
        Node site = switch (nested.keyword()) {
            case "properties" -> schema.get("properties").get(nested.failure().step());
            case "items" -> schema.get(schema.json().path("items").isArray() ? "additionalItems" : "items");
            case "prefixItems" ->
                schema.get(schema.has("prefixItems") ? "prefixItems" : "items")
                        .get(nested.failure().step());
            case "patternProperties" ->
                patterned(container.schema(), nested.failure().schema());
            case "additionalProperties", "unevaluatedProperties", "unevaluatedItems" -> schema.get(nested.keyword());
            default -> own;
        };
        return site == null || site.exists() ? site : nested.failure().schema().node();
    }

    private static Node patterned(Schema container, Schema member) {
        return container.keywords().properties().patterned().stream()
                .filter(entry -> entry.schema().equals(member))
                .map(entry -> container.node().get("patternProperties").get(entry.source()))
                .findFirst()
                .orElse(member.node());
    }
}
