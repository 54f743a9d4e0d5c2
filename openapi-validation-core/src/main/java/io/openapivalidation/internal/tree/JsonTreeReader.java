package io.openapivalidation.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.SafeText;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads a JSON document with exact numbers. */
final class JsonTreeReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private JsonTreeReader() {}

    static JsonNode read(String text, TreeBuilder builder) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            JsonNode tree = value(parser, builder, 0);
            if (parser.nextToken() != null) {
                throw builder.broken(line(parser), "The JSON is malformed: remove the text after its end.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String reason = String.valueOf(e.getOriginalMessage()).replaceAll(" \\([^(]*\\[Source.*", "");
            throw builder.broken(
                    at == null ? 0 : at.getLineNr(), "The JSON is malformed: " + SafeText.of(reason, 200) + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode value(JsonParser parser, TreeBuilder builder, int depth) throws IOException {
        builder.checkDepth(depth, line(parser));
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = JsonNodeFactory.instance.objectNode();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    int line = line(parser);
                    parser.nextToken();
                    builder.put(object, key, value(parser, builder, depth + 1), line);
                }
                return object;
            }
            case START_ARRAY -> {
                ArrayNode array = JsonNodeFactory.instance.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    int line = line(parser);
                    builder.add(array, value(parser, builder, depth + 1), line);
                }
                return array;
            }
            default -> {
                return scalar(parser, builder);
            }
        }
    }

    private static JsonNode scalar(JsonParser parser, TreeBuilder builder) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> builder.number(parser.getText(), line(parser));
            case VALUE_TRUE, VALUE_FALSE -> BooleanNode.valueOf(parser.getBooleanValue());
            case VALUE_NULL -> NullNode.getInstance();
            default -> TextNode.valueOf(parser.getText());
        };
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
