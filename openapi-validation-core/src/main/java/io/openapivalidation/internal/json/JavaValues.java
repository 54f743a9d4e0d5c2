package io.openapivalidation.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.SafeText;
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
            .addModule(new Jdk8Module())
            .addModule(Jackson3Detector.module())
            .disable(
                    SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                    SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                    SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private JavaValues() {}

    /**
     * Writes maps, lists, scalars, trees and beans as JSON, or throws {@link MalformedException}. A value with any part that
     * is made for Jackson 3 is written by Jackson 3.
     */
    public static Utf8 toJson(@Nullable Object value) {
        byte[] json;
        try {
            json = MAPPER.writeValueAsBytes(value);
        } catch (Jackson3Detector.Detected e) {
            json = writeWithJackson3(value);
        } catch (JsonProcessingException e) {
            throw unwritable(e.getOriginalMessage(), e instanceof JsonMappingException at ? at.getPathReference() : "");
        }
        return new Utf8(json, 0, json.length);
    }

    private static byte[] writeWithJackson3(@Nullable Object value) {
        try {
            return Jackson3Writer.write(value);
        } catch (NoClassDefFoundError e) {
            throw unwritable("it is made for Jackson 3, which this library's class loader cannot see", "");
        }
    }

    static MalformedException unwritable(@Nullable String cause, String place) {
        return new MalformedException("must be a value that can be written as JSON, without cycles, but writing "
                + (place.isEmpty() ? "it" : SafeText.of(place, 200)) + " failed: "
                + SafeText.of(String.valueOf(cause), 300));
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
