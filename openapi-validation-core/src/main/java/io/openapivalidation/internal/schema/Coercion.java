package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.text.MalformedException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives values the types that a schema asks for. What cannot be converted stays as it is, and fails the check. */
public final class Coercion {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");

    private Coercion() {}

    /** Returns a converted copy, or throws {@link LimitExceededException}. */
    public static JsonNode apply(JsonNode value, Shape shape) {
        if (value.isObject()) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                object.set(member.getKey(), apply(member.getValue(), shape.property(member.getKey())));
            }
            return object;
        }
        if (value.isArray()) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode(value.size());
            value.forEach(item -> array.add(apply(item, shape.item(array.size()))));
            return array;
        }
        if (value.isNull()) {
            return value;
        }
        if (shape.asksFor(JsonType.ARRAY) && !shape.asksForScalar()) {
            return JsonNodeFactory.instance.arrayNode().add(scalar(value, shape.item(0)));
        }
        return scalar(value, shape);
    }

    private static JsonNode scalar(JsonNode value, Shape shape) {
        if (value.isTextual()) {
            return fromText(value.textValue(), shape);
        }
        boolean asked = value.isNumber() ? shape.asksForNumber() : shape.asksFor(JsonType.BOOLEAN);
        return !asked && shape.asksFor(JsonType.STRING) ? TextNode.valueOf(value.asText()) : value;
    }

    /** Reads text as a number or a boolean if the schema asks for one and does not prefer the text itself. */
    public static JsonNode fromText(String text, Shape shape) {
        JsonNode plain = TextNode.valueOf(text);
        boolean textMayDo = shape.asksFor(JsonType.STRING);
        JsonNode typed;
        if (shape.asksForNumber() && isShortWholeNumber(text, shape)) {
            typed = Canonical.number(Long.parseLong(text));
        } else if (shape.asksForNumber() && NUMBER.matcher(text).matches()) {
            try {
                typed = Canonical.number(shape.reader().decimal(text));
            } catch (LimitExceededException e) {
                if (textMayDo) {
                    return plain;
                }
                throw e;
            }
        } else if (shape.asksFor(JsonType.BOOLEAN) && isBoolean(text)) {
            typed = BooleanNode.valueOf(text.length() == "true".length());
        } else {
            return plain;
        }
        return textMayDo ? shape.best(List.of(typed, plain)) : typed;
    }

    /** Reads text as JSON if the schema asks for an object or an array and the text may be one, else as a scalar. */
    public static JsonNode fromTextOrJson(String text, Shape shape) {
        String start = text.stripLeading();
        boolean json = (start.startsWith("{") && shape.asksFor(JsonType.OBJECT))
                || (start.startsWith("[") && shape.asksFor(JsonType.ARRAY));
        if (!json) {
            return fromText(text, shape);
        }
        try {
            JsonNode parsed = shape.reader().read(Utf8.of(text));
            return shape.asksFor(JsonType.STRING) ? shape.best(List.of(parsed, TextNode.valueOf(text))) : parsed;
        } catch (MalformedException e) {
            if (shape.asksFor(JsonType.STRING)) {
                return TextNode.valueOf(text);
            }
            throw e;
        }
    }

    private static boolean isShortWholeNumber(String text, Shape shape) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= shape.reader().maxShortNumber();
    }

    private static boolean isBoolean(String text) {
        String lower = text.length() > "false".length() ? "" : text.toLowerCase(Locale.ROOT);
        return lower.equals("true") || lower.equals("false");
    }
}
