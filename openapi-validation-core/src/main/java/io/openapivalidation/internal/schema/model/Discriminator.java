package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the one further schema that an object must meet, by the value of a property.
 *
 * @param fallback the schema for a value that is unknown; null if that is a violation
 * @param whenAbsent the schema for an object that gives no value; null if that is a violation
 * @param forOtherTypes the plain {@code oneOf} or {@code anyOf} that it replaces, for values that are not objects
 */
public record Discriminator(
        String property,
        Map<String, Schema> choices,
        @Nullable Schema fallback,
        @Nullable Schema whenAbsent,
        @Nullable Schema forOtherTypes) {

    /** Returns the schema for the property's value, which is null if it is absent; null if there is none. */
    public @Nullable Schema select(@Nullable JsonNode tag) {
        if (tag == null || !tag.isValueNode() || tag.isNull()) {
            return whenAbsent;
        }
        Schema choice = choices.get(tag.asText());
        return choice != null ? choice : fallback;
    }

    /** Returns whether the value is unknown, and left to the plain choice in case that can tell what it means. */
    public boolean isGuessing(@Nullable JsonNode tag) {
        return tag != null
                && tag.isTextual()
                && fallback != null
                && fallback.equals(forOtherTypes)
                && !choices.containsKey(tag.asText());
    }
}
