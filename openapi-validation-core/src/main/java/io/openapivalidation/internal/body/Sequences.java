package io.openapivalidation.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a body that is a series of values: JSON Lines, a JSON text sequence or an event stream. */
public final class Sequences {
    private static final byte RECORD_SEPARATOR = 0x1E;
    private static final Set<String> LINES = Set.of(
            "application/jsonl",
            "application/x-ndjson",
            "application/ndjson",
            "application/jsonlines",
            "application/x-jsonlines");

    private final JsonReader reader;
    private final Subject subject;
    private final Findings findings;
    private final List<CompiledSchema> itemSchemas = new ArrayList<>();
    private final @Nullable CompiledSchema wholeSchema;

    /** The items as one JSON array. */
    private final ByteArrayOutputStream whole = new ByteArrayOutputStream();

    private int count;

    Sequences(Media media, JsonReader reader, Subject subject, Findings findings) {
        this.reader = reader;
        this.subject = subject;
        this.findings = findings;
        Optional.ofNullable(media.itemSchema()).ifPresent(itemSchemas::add);
        CompiledSchema schema = media.schema();
        // Documents from before itemSchema give the schema of one item.
        boolean ofOneItem = schema != null
                && schema.shape().asksFor(JsonType.OBJECT)
                && !schema.shape().asksFor(JsonType.ARRAY);
        if (ofOneItem) {
            itemSchemas.add(requireNonNull(schema));
        }
        this.wholeSchema = ofOneItem ? null : schema;
    }

    public static boolean isSequence(MediaType type) {
        return LINES.contains(type.type()) || type.type().endsWith("json-seq") || isEventStream(type);
    }

    public static boolean isEventStream(MediaType type) {
        return type.type().equals("text/event-stream");
    }

    void check(Utf8 text, MediaType type) {
        if (isEventStream(type)) {
            EventStream.read(
                    new String(text.array(), text.offset(), text.length(), UTF_8),
                    reader,
                    event -> item(Utf8.of(event.toString())));
        } else {
            split(text, LINES.contains(type.type()) ? (byte) '\n' : RECORD_SEPARATOR);
        }
        if (wholeSchema != null) {
            whole.writeBytes((count == 0 ? "[]" : "]").getBytes(UTF_8));
            wholeSchema.check(new Utf8(whole.toByteArray(), 0, whole.size()), subject, findings);
        }
    }

    private void split(Utf8 text, byte separator) {
        byte[] bytes = text.array();
        int end = text.offset() + text.length();
        int start = text.offset();
        boolean blank = true;
        for (int i = start; i <= end && !findings.isFull(); i++) {
            if (i < end && bytes[i] != separator) {
                blank &= bytes[i] == ' ' || bytes[i] == '\t' || bytes[i] == '\r' || bytes[i] == '\n';
                continue;
            }
            if (!blank) {
                if (separator == RECORD_SEPARATOR && start == text.offset()) {
                    throw new MalformedException("must have a record separator, U+001E, before each JSON text");
                }
                item(new Utf8(bytes, start, i - start));
            }
            start = i + 1;
            blank = true;
        }
    }

    private void item(Utf8 json) {
        try {
            itemSchemas.forEach(schema -> schema.check(json, subject.at(count), findings));
            if (wholeSchema != null) {
                reader.read(json); // Each must be one value by itself.
                whole.write(count == 0 ? '[' : ',');
                whole.write(json.array(), json.offset(), json.length());
            }
        } catch (MalformedException e) {
            throw e.under(count);
        }
        count++;
    }
}
