package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.text.MalformedException;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads UTF-8 JSON into canonical trees. A repeated key or trailing text is malformed, because two parsers could read
 * it in two ways. Thread-safe.
 */
public final class JsonReader {
    /** A factory remembers the names that it has seen, so the shared one may see only short ones. */
    private static final int MAX_SHARED_NAME_LENGTH = 256;

    private final Limits limits;
    private final JsonFactory shared;

    public JsonReader(Limits limits) {
        this.limits = limits;
        this.shared = factory(MAX_SHARED_NAME_LENGTH, limits.maxDepth(), limits.maxNumberDigits());
    }

    private static JsonFactory factory(int maxNameLength, int maxDepth, int maxNumberLength) {
        return JsonFactory.builder()
                .disable(JsonFactory.Feature.CHARSET_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNameLength(maxNameLength)
                        .maxNestingDepth(maxDepth)
                        .maxNumberLength(maxNumberLength)
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    public Limits limits() {
        return limits;
    }

    /** Opens a parser that throws at or before each limit. */
    public JsonParser open(Utf8 json) throws IOException {
        return shared.createParser(json.array(), json.offset(), json.length());
    }

    /** Reads one whole value, or throws {@link MalformedException} or {@link LimitExceededException}. */
    public JsonNode read(Utf8 json) {
        if (!json.isWellFormed()) {
            throw MalformedException.ofText(UTF_8);
        }
        try {
            try {
                return readAll(shared, json);
            } catch (StreamConstraintsException e) {
                // Without Jackson's limits, ours say which was passed, and a long name is no fault.
                return readAll(factory(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE), json);
            }
        } catch (StreamConstraintsException e) {
            throw new LimitExceededException("must not hold so many names with the same hash code");
        } catch (JsonEOFException e) {
            throw new MalformedException("must be valid JSON, but ends too early");
        } catch (JsonProcessingException e) {
            throw new MalformedException("must be valid JSON, but has an error" + place(e.getLocation()));
        } catch (IOException e) {
            throw new MalformedException("must be valid JSON");
        }
    }

    private JsonNode readAll(JsonFactory factory, Utf8 json) throws IOException {
        try (JsonParser parser = factory.createParser(json.array(), json.offset(), json.length())) {
            if (parser.nextToken() == null) {
                throw new MalformedException("must be valid JSON, but is blank");
            }
            JsonNode value = new TreeReader(parser, this).value(1);
            if (parser.nextToken() != null) {
                throw new MalformedException(
                        "must be one JSON value, but another starts" + place(parser.currentTokenLocation()));
            }
            return value;
        }
    }

    private static String place(@Nullable JsonLocation at) {
        return at == null ? "" : " near line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    /** Returns whether the current number is written as an integer so short that it fits a long and the limit. */
    boolean isLong(JsonParser parser) throws IOException {
        return parser.currentToken() == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= maxShortNumber();
    }

    /** Returns the length up to which a number without an exponent fits both a long and the limit. */
    public int maxShortNumber() {
        return Math.min(18, limits.maxNumberDigits());
    }

    /** Returns the current number exactly, or throws {@link LimitExceededException}. */
    BigDecimal decimal(JsonParser parser) throws IOException {
        checkLength(parser.getTextLength());
        try {
            return bounded(parser.getDecimalValue());
        } catch (NumberFormatException | JsonParseException exponentOutOfRange) {
            throw limits.tooManyDigits();
        }
    }

    /** Returns the number that well-formed text spells, or throws {@link LimitExceededException}. */
    public BigDecimal decimal(String text) {
        checkLength(text.length());
        try {
            return bounded(new BigDecimal(text));
        } catch (NumberFormatException exponentOutOfRange) {
            throw limits.tooManyDigits();
        }
    }

    /** Parsing is quadratic in the length. The allowance is for signs, the point and the exponent. */
    private void checkLength(int characters) {
        if (characters - 16 > limits.maxNumberDigits()) {
            throw limits.tooManyDigits();
        }
    }

    private BigDecimal bounded(BigDecimal number) {
        long scale = number.scale();
        if (Math.max(scale, number.precision() - Math.min(scale, 0)) > limits.maxNumberDigits()) {
            throw limits.tooManyDigits();
        }
        return number;
    }
}
