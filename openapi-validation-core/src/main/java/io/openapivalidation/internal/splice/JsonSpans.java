package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the {@link Span}s of well-formed JSON. */
final class JsonSpans {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final String text;
    private final JsonParser parser;

    private JsonSpans(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    static Span of(String text) {
        try (JsonParser parser =
                FACTORY.createParser(text.replace('\uFEFF', ' ').toCharArray())) {
            parser.nextToken();
            return new JsonSpans(text, parser).value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Span value() throws IOException {
        int start = tokenStart();
        if (!parser.currentToken().isStructStart()) {
            int end =
                    parser.currentToken() == JsonToken.VALUE_STRING ? stringEnd(start) : start + parser.getTextLength();
            return new Span(Span.Form.SCALAR, start, end, null, List.of());
        }
        List<Span.Entry> entries = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            int entryStart = tokenStart();
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                entries.add(new Span.Entry(key, entryStart, stringEnd(entryStart), value()));
            } else {
                entries.add(new Span.Entry(null, entryStart, entryStart, value()));
            }
        }
        return new Span(Span.Form.FLOW, start, tokenStart() + 1, null, entries);
    }

    private int tokenStart() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private int stringEnd(int quote) {
        int at = quote + 1;
        while (text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }
}
