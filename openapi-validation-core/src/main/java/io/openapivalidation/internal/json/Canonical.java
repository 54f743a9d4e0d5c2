package io.openapivalidation.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** Gives each number one representation, so that {@code 1} and {@code 1.0} are equal nodes and both integers. */
public final class Canonical {
    private Canonical() {}

    public static JsonNode number(long value) {
        return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
    }

    /** The caller has bounded the exponent. */
    public static JsonNode number(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        if (stripped.scale() > 0) {
            return DecimalNode.valueOf(stripped);
        }
        BigInteger whole = stripped.toBigInteger();
        return whole.bitLength() < Long.SIZE ? number(whole.longValue()) : BigIntegerNode.valueOf(whole);
    }

    /** Returns a canonical copy of a value from a document. */
    public static JsonNode of(JsonNode value) {
        if (value.isArray()) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode(value.size());
            value.forEach(element -> array.add(of(element)));
            return array;
        }
        if (value.isObject()) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            value.properties().forEach(member -> object.set(member.getKey(), of(member.getValue())));
            return object;
        }
        return value.isNumber() ? number(value.decimalValue()) : value;
    }

    /**
     * Returns text that is equal exactly where canonical values are. Sets of text stay quick when hashes collide, and
     * sets of nodes do not.
     */
    public static String key(JsonNode value) {
        return value.isTextual()
                ? "'" + value.textValue()
                : appendKey(value, new StringBuilder()).toString();
    }

    private static StringBuilder appendKey(JsonNode value, StringBuilder key) {
        if (value.isArray()) {
            key.append('[');
            value.forEach(element -> appendKey(element, key));
            return key.append(']');
        }
        if (value.isObject()) {
            key.append('{');
            value.properties().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(member -> appendKey(member.getValue(), appendText(member.getKey(), key)));
            return key.append('}');
        }
        return value.isTextual()
                ? appendText(value.textValue(), key)
                : key.append(value.asText()).append(',');
    }

    private static StringBuilder appendText(String text, StringBuilder key) {
        return key.append(text.length()).append('"').append(text);
    }
}
