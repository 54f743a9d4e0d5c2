package io.openapivalidation.internal.schema.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the one further schema that an object must meet, by the value of a property.
 *
 * @param fallback the schema for a value that is missing or unknown; null if that is a violation
 * @param forOtherTypes the plain {@code oneOf} or {@code anyOf} that it replaces, for values that are not objects
 */
public record Discriminator(
        String property,
        Map<String, Schema> choices,
        @Nullable Schema fallback,
        @Nullable Schema forOtherTypes) {

    /** Returns the schema for the property's value, which is null if it is absent; null if there is none. */
    public @Nullable Schema select(@Nullable JsonNode tag) {
        boolean named = tag != null && tag.isValueNode() && !tag.isNull();
        Schema choice = named ? choices.get(requireNonNull(tag).asText()) : null;
        return choice != null ? choice : fallback;
    }
}
