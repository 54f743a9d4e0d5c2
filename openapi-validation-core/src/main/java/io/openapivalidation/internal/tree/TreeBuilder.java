package io.openapivalidation.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.SafeText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What the JSON and YAML readers share: filling containers, with lines and limits. */
final class TreeBuilder {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_DIGITS = 1000;
    private static final int MAX_MOVED_LINES = 100;

    private final String file;
    private final Lines lines = new Lines();
    private final List<Flaw> flaws = new ArrayList<>();

    TreeBuilder(String file) {
        this.file = file;
    }

    void put(ObjectNode object, String key, JsonNode value, int line) {
        if (object.replace(key, value) == null) {
            lines.add(object, line);
        } else {
            // Finding a member takes time, so a file of nothing but repeats keeps its first lines.
            if (flaws.size() < MAX_MOVED_LINES) {
                lines.replace(object, key, line);
            }
            String message = "The key \"" + SafeText.name(key) + "\" is written twice, and the last one counts.";
            flaws.add(new Flaw(file, line, "", message));
        }
    }

    void warn(int line, String message) {
        flaws.add(new Flaw(file, line, "", message));
    }

    void add(ArrayNode array, JsonNode value, int line) {
        lines.add(array.add(value), line);
    }

    JsonNode number(String text, int line) {
        BigDecimal number = null;
        try {
            number = text.length() > MAX_DIGITS ? null : new BigDecimal(text);
        } catch (NumberFormatException exponentOutOfRange) {
            // Refused below.
        }
        if (number == null || Math.abs((long) number.scale()) > MAX_DIGITS) {
            // YAML reads a hash such as 12e45678 as a number; its author means text.
            flaws.add(new Flaw(file, line, "", "A number of more than " + MAX_DIGITS + " digits is read as text."));
            return TextNode.valueOf(text);
        }
        boolean whole = text.chars().noneMatch(c -> c == '.' || c == 'e' || c == 'E');
        return whole ? integer(number.toBigInteger()) : DecimalNode.valueOf(number);
    }

    static JsonNode integer(BigInteger value) {
        if (value.bitLength() < Integer.SIZE) {
            return IntNode.valueOf(value.intValue());
        }
        return value.bitLength() < Long.SIZE ? LongNode.valueOf(value.longValue()) : BigIntegerNode.valueOf(value);
    }

    void checkDepth(int depth, int line) {
        if (depth > MAX_DEPTH) {
            throw broken(line, "The document must be nested at most " + MAX_DEPTH + " levels deep.");
        }
    }

    BrokenDocumentException broken(int line, String message) {
        return new BrokenDocumentException(file, line, message);
    }

    Lines lines() {
        return lines;
    }

    List<Flaw> flaws() {
        return flaws;
    }
}
