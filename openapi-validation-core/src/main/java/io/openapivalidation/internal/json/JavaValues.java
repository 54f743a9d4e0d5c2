package io.openapivalidation.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between plain Java values and JSON, so that no Jackson type reaches a user. */
public final class JavaValues {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(
                    SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                    SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                    SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private JavaValues() {}

    /** Writes maps, lists, scalars and beans as JSON, or throws {@link MalformedException}. */
    public static Utf8 toJson(@Nullable Object value) {
        try {
            byte[] json = MAPPER.writeValueAsBytes(value);
            return new Utf8(json, 0, json.length);
        } catch (JsonProcessingException e) {
            throw new MalformedException("must be a value that can be written as JSON, without cycles");
        }
    }

    /** Returns unmodifiable maps and lists, String, Boolean, Long (BigInteger beyond it), BigDecimal or null. */
    public static @Nullable Object toJava(JsonNode value) {
        return switch (JsonType.of(value)) {
            case STRING -> value.asText();
            case INTEGER -> value.canConvertToLong() ? (Object) value.longValue() : value.bigIntegerValue();
            case NUMBER -> value.decimalValue();
            case BOOLEAN -> value.booleanValue();
            case NULL -> null;
            case ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                value.forEach(element -> list.add(toJava(element)));
                yield Collections.unmodifiableList(list);
            }
            case OBJECT -> toMap(value);
        };
    }

    public static Map<String, @Nullable Object> toMap(JsonNode object) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        object.properties().forEach(member -> map.put(member.getKey(), toJava(member.getValue())));
        return Collections.unmodifiableMap(map);
    }
}
