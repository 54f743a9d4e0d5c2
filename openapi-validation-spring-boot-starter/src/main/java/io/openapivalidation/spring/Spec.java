package io.openapivalidation.spring;

import io.openapivalidation.OpenApiValidator;

/**
 * One document of the application.
 *
 * @param name its key under {@code specs}; empty for the one that the top level describes
 * @param properties its settings, with what it inherits
 * @param validator its validator
 */
record Spec(String name, OpenApiValidationProperties properties, OpenApiValidator validator) {

    static String prefixOf(String name) {
        return OpenApiValidationProperties.PREFIX + (name.isEmpty() ? "" : ".specs." + name);
    }

    /** Returns where its properties are, for messages. */
    String prefix() {
        return prefixOf(name);
    }
}
