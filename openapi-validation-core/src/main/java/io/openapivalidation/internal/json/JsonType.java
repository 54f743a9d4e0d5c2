package io.openapivalidation.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The type of a value. Each value has exactly one: {@link #NUMBER} is a number with a fraction. */
public enum JsonType {
    STRING("a string"),
    INTEGER("an integer"),
    NUMBER("a number"),
    BOOLEAN("a boolean"),
    ARRAY("an array"),
    OBJECT("an object"),
    NULL("null");

    public static final Set<JsonType> ALL = Collections.unmodifiableSet(EnumSet.allOf(JsonType.class));

    private final String phrase;
    private final String keyword;

    JsonType(String phrase) {
        this.phrase = phrase;
        this.keyword = name().toLowerCase(Locale.ROOT);
    }

    /** Returns the type of a canonical value. */
    public static JsonType of(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> value.isIntegralNumber() ? INTEGER : NUMBER;
            case BOOLEAN -> BOOLEAN;
            case ARRAY -> ARRAY;
            case OBJECT -> OBJECT;
            case NULL, MISSING -> NULL;
            default -> STRING;
        };
    }

    /** Returns the types that a name in the {@code type} keyword admits; all for a name that is not JSON Schema's. */
    public static Set<JsonType> named(String name) {
        for (JsonType type : ALL) {
            if (type.keyword().equals(name)) {
                return type == NUMBER ? EnumSet.of(INTEGER, NUMBER) : EnumSet.of(type);
            }
        }
        return ALL;
    }

    public boolean isContainer() {
        return this == OBJECT || this == ARRAY;
    }

    public String keyword() {
        return keyword;
    }

    public String phrase() {
        return phrase;
    }
}
