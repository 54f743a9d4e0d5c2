package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.TreeMemory;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parser, and the means to read its current value a second time, within a budget. */
final class Tokens implements Closeable {
    private static final int REREADS = 16;
    private static final int COST_OF_A_PARSER = 16;
    private static final int MIN_BUDGET = 16 * 1024;

    private static final class Budget {
        long bytes;
    }

    final JsonParser parser;
    private final JsonReader reader;
    private final @Nullable Utf8 source;
    private final Budget budget;
    private final int depthAbove;
    private boolean isRereading;
    private @Nullable BigDecimal decimal;

    private Tokens(JsonParser parser, JsonReader reader, @Nullable Utf8 source, Budget budget, int depthAbove) {
        this.parser = parser;
        this.reader = reader;
        this.source = source;
        this.budget = budget;
        this.depthAbove = depthAbove;
    }

    static Tokens of(Utf8 json, JsonReader reader) throws IOException {
        Budget budget = new Budget();
        budget.bytes = MIN_BUDGET + (long) REREADS * json.length();
        return new Tokens(reader.open(json), reader, json, budget, 0);
    }

    static Tokens of(JsonNode value, JsonReader reader) {
        return new Tokens(value.traverse(), reader, null, new Budget(), 0);
    }

    /** Adds a name or an item's key to those seen so far, and returns whether it is new. */
    static boolean addNew(String key, Set<String> seen) {
        if (seen.size() >= TreeMemory.MAX_VALUES) {
            throw TreeMemory.tooManyValues();
        }
        return seen.add(key);
    }

    /** Returns the type of the current value. A number is read here, to tell whether it is whole. */
    JsonType type() throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> JsonType.STRING;
            case START_OBJECT -> JsonType.OBJECT;
            case START_ARRAY -> JsonType.ARRAY;
            case VALUE_TRUE, VALUE_FALSE -> JsonType.BOOLEAN;
            case VALUE_NULL -> JsonType.NULL;
            default -> numberType();
        };
    }

    private JsonType numberType() throws IOException {
        BigDecimal number = reader.isLong(parser) ? null : reader.decimal(parser);
        decimal = number;
        return number == null || number.stripTrailingZeros().scale() <= 0 ? JsonType.INTEGER : JsonType.NUMBER;
    }

    /** Returns the number whose type was just asked for; null if the parser has it as a long. */
    @Nullable
    BigDecimal decimal() {
        return decimal;
    }

    /** Reads the current value into a tree. */
    JsonNode read() throws IOException {
        return reader.readValue(parser);
    }

    /** Returns the current value as a tree, and stays where it is. */
    JsonNode peek() throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return read();
        }
        try (Tokens again = reread()) {
            return again.read();
        }
    }

    /** Returns a scalar property of the current object, and stays where it is. */
    @Nullable
    JsonNode peekProperty(String property) throws IOException {
        String leading = source == null ? null : LeadingProperty.text(fromHere(source), property);
        if (leading != null) {
            return TextNode.valueOf(leading);
        }
        try (Tokens again = reread()) {
            for (String name = again.parser.nextFieldName(); name != null; name = again.parser.nextFieldName()) {
                if (again.parser.nextToken().isScalarValue() && name.equals(property)) {
                    return again.read();
                }
                again.parser.skipChildren();
            }
            return null;
        }
    }

    /** Returns the verdict of another acceptor on the current value, and stays where it is. */
    boolean tryWith(Acceptor acceptor) throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return acceptor.acceptsValue(this);
        }
        try (Tokens again = reread()) {
            return acceptor.acceptsValue(again);
        }
    }

    private Utf8 fromHere(Utf8 json) {
        return json.from((int) parser.currentTokenLocation().getByteOffset());
    }

    private Tokens reread() throws IOException {
        int depth = depthAbove + parser.getParsingContext().getNestingDepth() - 1;
        if (source == null || budget.bytes < 0 || depth > reader.limits().maxDepth()) {
            throw new LimitExceededException("is left to the evaluator");
        }
        Utf8 rest = fromHere(source);
        Tokens again = new Tokens(reader.open(rest), reader, rest, budget, depth);
        again.isRereading = true;
        again.parser.nextToken();
        return again;
    }

    @Override
    public void close() throws IOException {
        if (isRereading) {
            budget.bytes -= COST_OF_A_PARSER + parser.currentLocation().getByteOffset();
        }
        parser.close();
    }
}
