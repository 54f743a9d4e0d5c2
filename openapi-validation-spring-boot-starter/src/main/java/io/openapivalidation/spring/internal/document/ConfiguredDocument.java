package io.openapivalidation.spring.internal.document;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;

/**
 * One document of the application.
 *
 * @param name its key under {@code specs}; empty for the one that the top level describes
 * @param properties its settings, with what it inherits
 * @param validator its validator
 * @param generated whether springdoc has generated it from the application's code
 */
public record ConfiguredDocument(
        String name, OpenApiValidationProperties properties, OpenApiValidator validator, boolean generated) {

    static String prefixOf(String name) {
        return OpenApiValidationProperties.PREFIX + (name.isEmpty() ? "" : ".specs." + name);
    }

    /** Returns where its properties are, for messages. */
    public String prefix() {
        return prefixOf(name);
    }
}
