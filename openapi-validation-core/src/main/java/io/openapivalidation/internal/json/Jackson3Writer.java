package io.openapivalidation.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Writes a value with the application's Jackson 3. No other class may name Jackson 3, since it may be absent. */
final class Jackson3Writer {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new SimpleModule().addSerializer(JsonNode.class, new Jackson2Trees()))
            .build();

    private Jackson3Writer() {}

    static byte[] write(@Nullable Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JacksonException e) {
            throw JavaValues.unwritable(e.getOriginalMessage(), e.getPathReference());
        }
    }

    private static final class Jackson2Trees extends ValueSerializer<JsonNode> {
        @Override
        public void serialize(JsonNode tree, JsonGenerator json, SerializationContext context) {
            json.writeRawValue(tree.isMissingNode() ? "null" : tree.toString());
        }
    }
}
