package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;

/** Compares trees by what they mean, however their numbers are held. */
public final class Trees {
    private Trees() {}

    public static boolean same(JsonNode one, JsonNode other) {
        return one.equals(Trees::compareScalars, other);
    }

    private static int compareScalars(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }
}
