package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.MalformedException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over UTF-8 JSON that builds nothing until it is asked to, and can go back. It takes no text that {@link JsonReader}
 * refuses, except that repeated names are left to its caller. It throws {@link MalformedException} or {@code
 * LimitExceededException} without saying what is wrong: that is the reader's job. Not thread-safe.
 */
public final class JsonScanner {
    private static final long TRUE = word("true");
    private static final long FALSE = word("false");
    private static final long NULL = word("null");

    final byte[] bytes;
    final int end;
    private final JsonReader reader;
    final int maxDepth;
    private final int maxShortNumber;
    private int at;
    private int depth;

    /** Rises and falls with the guesses of {@link PropertyNames}, which stops guessing in a text that has no order. */
    int faithInOrder = 16;

    // The last string or name, without its quotes.
    int textStart;
    int textEnd;
    boolean isEscaped;
    private boolean isAscii;

    // The last number: a short one is its digits and the count of those after the point.
    private long digits;
    private int scale;
    private @Nullable BigDecimal longNumber;

    public JsonScanner(Utf8 json, JsonReader reader) {
        this.bytes = json.array();
        this.at = json.offset();
        this.end = json.offset() + json.length();
        this.reader = reader;
        this.maxDepth = reader.limits().maxDepth();
        this.maxShortNumber = reader.maxShortNumber();
    }

    public static MalformedException malformed() {
        return new MalformedException("must be valid JSON");
    }

    private static long word(String text) {
        return Words.at(text.getBytes(UTF_8), 0, text.length());
    }

    /** Returns the index in the text's array of what is read next. */
    public int position() {
        return at;
    }

    public int depth() {
        return depth;
    }

    public void moveTo(int position, int depth) {
        this.at = position;
        this.depth = depth;
    }

    /** Returns the type of the next value. It reads a scalar whole, and stops before the bracket of any other. */
    public JsonType nextValue() {
        int first = peek();
        if (first == '"') {
            readText();
            return JsonType.STRING;
        }
        return switch (first) {
            case '{' -> JsonType.OBJECT;
            case '[' -> JsonType.ARRAY;
            case 't' -> readLiteral(TRUE, 4, JsonType.BOOLEAN);
            case 'f' -> readLiteral(FALSE, 5, JsonType.BOOLEAN);
            case 'n' -> readLiteral(NULL, 4, JsonType.NULL);
            default -> readNumber();
        };
    }

    /** Enters an array, and returns whether it has an item. If not, it has left it again. */
    public boolean firstItem() {
        return enter(']');
    }

    /** Returns whether a further item follows. If not, it has left the array. */
    public boolean nextItem() {
        return goesOn(']');
    }

    /** Enters an object, and returns whether it has a property, whose name must be read next. */
    public boolean firstProperty() {
        return enter('}');
    }

    /** Returns whether a further property follows, whose name must be read next. */
    public boolean nextProperty() {
        return goesOn('}');
    }

    /** Reads a name as the current text, and the colon after it. */
    public void readName() {
        if (peek() != '"') {
            throw malformed();
        }
        readText();
        // Jackson's versions differ on half a surrogate pair in a name.
        if (peek() != ':' || (isEscaped && !JsonEscapes.isWholeCharacters(text()))) {
            throw malformed();
        }
        at++;
    }

    /** Moves past the next name and its colon if it is this one, which {@linkplain KnownText#needsNoEscape needs no escape}. */
    boolean skipName(KnownText name) {
        if (peek() != '"') {
            throw malformed();
        }
        int from = at + 1;
        if (name.length >= end - from || bytes[from + name.length] != '"' || !name.isAt(bytes, from)) {
            return false;
        }
        at = from + name.length + 1;
        if (peek() != ':') {
            throw malformed();
        }
        at++;
        return true;
    }

    /** Throws unless only white space is left. */
    public void finish() {
        peek();
        if (at != end) {
            throw malformed();
        }
    }

    private boolean enter(char closing) {
        if (++depth > maxDepth) {
            throw reader.limits().tooDeep();
        }
        at++;
        return peek() != closing || goesOn(closing);
    }

    private boolean goesOn(char closing) {
        int next = peek();
        at++;
        if (next == ',') {
            return true;
        }
        if (next != closing) {
            throw malformed();
        }
        depth--;
        return false;
    }

    /** Skips white space, and returns the next byte; 0 at the end. */
    private int peek() {
        int next = byteAt(at);
        return next > ' ' ? next : skipSpace();
    }

    private int skipSpace() {
        int index = at;
        int next = byteAt(index);
        while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
            next = byteAt(++index);
        }
        at = index;
        return next;
    }

    private int byteAt(int index) {
        return index < end ? bytes[index] : 0;
    }

    private JsonType readLiteral(long spelling, int length, JsonType type) {
        if (end - at < length || Words.at(bytes, at, at + length) != spelling) {
            throw malformed();
        }
        at += length;
        return type;
    }

    private void readText() {
        textStart = at + 1;
        isEscaped = false;
        isAscii = true;
        int stop = Words.plainEnd(bytes, textStart, end);
        textEnd = byteAt(stop) == '"' ? stop : closingQuote(stop);
        at = textEnd + 1;
    }

    private int closingQuote(int from) {
        int index = from;
        for (int next = byteAt(index); next != '"'; next = byteAt(index)) {
            if (next < 0) {
                isAscii = false;
                index = Utf8.nonAsciiEnd(bytes, index, end);
            } else {
                isEscaped = true;
                index = next == '\\' ? JsonEscapes.end(bytes, index, end) : -1;
            }
            if (index < 0) {
                throw malformed();
            }
            index = Words.plainEnd(bytes, index, end);
        }
        return index;
    }

    private JsonType readNumber() {
        int start = at;
        boolean negative = byteAt(at) == '-';
        at += negative ? 1 : 0;
        digits = 0;
        scale = 0;
        if (byteAt(at) == '0') {
            at++;
        } else {
            readDigits();
        }
        boolean whole = true;
        if (byteAt(at) == '.') {
            at++;
            scale = readDigits();
            for (int index = at - scale; index < at; index++) {
                whole &= bytes[index] == '0';
            }
        }
        if ((byteAt(at) | 0x20) == 'e' || at - start > maxShortNumber) {
            return readLongNumber(start);
        }
        digits = negative ? -digits : digits;
        longNumber = null;
        return whole ? JsonType.INTEGER : JsonType.NUMBER;
    }

    private JsonType readLongNumber(int start) {
        if ((byteAt(at) | 0x20) == 'e') {
            at += (byteAt(at + 1) == '+' || byteAt(at + 1) == '-') ? 2 : 1;
            readDigits();
        }
        BigDecimal number = reader.decimal(new String(bytes, start, at - start, ISO_8859_1));
        longNumber = number;
        return number.stripTrailingZeros().scale() <= 0 ? JsonType.INTEGER : JsonType.NUMBER;
    }

    /** Returns how many there are, which is at least one. */
    private int readDigits() {
        int index = at;
        long value = digits;
        for (int next = byteAt(index); next >= '0' && next <= '9'; next = byteAt(++index)) {
            value = value * 10 + (next - '0');
        }
        int count = index - at;
        if (count == 0) {
            throw malformed();
        }
        digits = value;
        at = index;
        return count;
    }

    /** Returns the last string or name. */
    public String text() {
        return isEscaped
                ? JsonEscapes.decode(bytes, textStart, textEnd)
                : new String(bytes, textStart, textEnd - textStart, isAscii ? ISO_8859_1 : UTF_8);
    }

    /** Returns a hash of the last string or name that does not depend on how it is spelled. */
    public long textHash() {
        if (!isEscaped) {
            return Words.hash(bytes, textStart, textEnd);
        }
        byte[] plain = text().getBytes(UTF_8);
        return Words.hash(plain, 0, plain.length);
    }

    /** Returns true only if the last string has this many characters. False proves nothing. */
    public boolean textSurelyFits(int minLength, int maxLength) {
        int length = textEnd - textStart;
        int mostBytesEach = isEscaped ? JsonEscapes.LONGEST : isAscii ? 1 : 4;
        return length <= maxLength && length > (minLength - 1L) * mostBytesEach;
    }

    /** Returns whether the last number is known as a {@link #longValue}. */
    public boolean isLong() {
        return scale == 0 && longNumber == null;
    }

    public long longValue() {
        return digits;
    }

    /** Returns the last number exactly. */
    public BigDecimal decimal() {
        return longNumber != null ? longNumber : BigDecimal.valueOf(digits, scale);
    }

    /** Returns the canonical value of the scalar that was just read. */
    public JsonNode scalar(JsonType type) {
        return switch (type) {
            case STRING -> TextNode.valueOf(text());
            case INTEGER, NUMBER -> isLong() ? Canonical.number(digits) : Canonical.number(decimal());
            case BOOLEAN -> BooleanNode.valueOf(bytes[at - 2] == 'u');
            default -> NullNode.getInstance();
        };
    }
}
