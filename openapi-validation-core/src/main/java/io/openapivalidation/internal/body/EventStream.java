package io.openapivalidation.internal.body;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads server-sent events as the objects that OpenAPI 3.2 describes: {@code event}, {@code data}, {@code id}, {@code retry}. */
final class EventStream {
    private final JsonReader reader;
    private final Consumer<JsonNode> receiver;
    private final List<String> data = new ArrayList<>();
    private ObjectNode event = JsonNodeFactory.instance.objectNode();

    private EventStream(JsonReader reader, Consumer<JsonNode> receiver) {
        this.reader = reader;
        this.receiver = receiver;
    }

    /** An event that no blank line ends is dropped, as clients drop it. */
    static void read(String text, JsonReader reader, Consumer<JsonNode> receiver) {
        text.lines().forEach(new EventStream(reader, receiver)::line);
    }

    private void line(String line) {
        if (line.isEmpty()) {
            dispatch();
            return;
        }
        int colon = line.indexOf(':');
        String field = colon < 0 ? line : line.substring(0, colon);
        String value = colon < 0 ? "" : line.substring(colon + (line.startsWith(" ", colon + 1) ? 2 : 1));
        if (field.equals("data")) {
            data.add(value);
        } else if (field.equals("event") || field.equals("id")) {
            event.put(field, value);
        } else if (field.equals("retry") && value.matches("[0-9]+")) {
            event.set(field, Canonical.number(reader.decimal(value)));
        }
    }

    /** A block without data only sets the client's state: no event comes of it. */
    private void dispatch() {
        if (!data.isEmpty()) {
            receiver.accept(event.put("data", String.join("\n", data)));
        }
        data.clear();
        event = JsonNodeFactory.instance.objectNode();
    }
}
