package io.openapivalidation.internal.schema.model;

/** Which way a value travels, which decides the properties that it may not hold. */
public enum Direction {
    REQUEST("readOnly"),
    RESPONSE("writeOnly"),
    NONE("");

    private final String hidingKeyword;

    Direction(String hidingKeyword) {
        this.hidingKeyword = hidingKeyword;
    }

    String hidingKeyword() {
        return hidingKeyword;
    }
}
