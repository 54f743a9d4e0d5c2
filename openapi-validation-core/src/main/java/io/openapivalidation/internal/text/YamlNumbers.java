package io.openapivalidation.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;

/** YAML 1.1 takes a number with an exponent for text, unless it has a point and the exponent has a sign. */
public final class YamlNumbers {
    private static final int MAX_PLAIN_DECIMALS = 30;

    private YamlNumbers() {}

    /** Returns a scalar's text, with a number spelled so that every version of YAML reads it as one. */
    public static String spelling(JsonNode scalar) {
        if (!scalar.isNumber() || !scalar.asText().contains("E")) {
            return scalar.asText();
        }
        BigDecimal number = scalar.decimalValue();
        if (number.scale() > 0 && number.scale() <= MAX_PLAIN_DECIMALS) {
            return number.toPlainString();
        }
        String text = number.toString();
        return text.contains(".") ? text : text.replace("E", ".0E");
    }
}
