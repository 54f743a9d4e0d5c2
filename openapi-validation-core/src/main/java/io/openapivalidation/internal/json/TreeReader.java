package io.openapivalidation.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.limit.TreeMemory;
import io.openapivalidation.internal.text.MalformedException;
import java.io.IOException;

/** Builds the canonical tree of one value. */
final class TreeReader {
    private final JsonParser parser;
    private final JsonReader reader;
    private int values;

    TreeReader(JsonParser parser, JsonReader reader) {
        this.parser = parser;
        this.reader = reader;
    }

    JsonNode value(int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > reader.limits().maxDepth()) {
            throw reader.limits().tooDeep();
        }
        if (++values > TreeMemory.MAX_VALUES) {
            throw TreeMemory.tooManyValues();
        }
        return switch (token) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                reader.isLong(parser)
                        ? Canonical.number(parser.getLongValue())
                        : Canonical.number(reader.decimal(parser));
            case VALUE_TRUE, VALUE_FALSE -> BooleanNode.valueOf(token == JsonToken.VALUE_TRUE);
            case VALUE_NULL -> NullNode.getInstance();
            default -> TextNode.valueOf(parser.getText());
        };
    }

    private JsonNode object(int depth) throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            try {
                if (object.replace(name, value(depth + 1)) != null) {
                    throw new MalformedException("must be sent only once");
                }
            } catch (MalformedException e) {
                throw e.under(name);
            }
        }
        return object;
    }

    private JsonNode array(int depth) throws IOException {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(1);
        try {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(value(depth + 1));
            }
        } catch (MalformedException e) {
            throw e.under(array.size());
        }
        return array;
    }
}
