package io.openapivalidation.test;

import io.openapivalidation.http.Part;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the fields that a test library holds apart, as a client would send them. */
final class Fields {
    private Fields() {}

    static String encode(List<Map.Entry<String, String>> fields, Charset charset) {
        return fields.stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), charset) + "=" + URLEncoder.encode(field.getValue(), charset))
                .collect(Collectors.joining("&"));
    }

    static Part part(String name, @Nullable String fileName, @Nullable String contentType, byte[] content) {
        Map<String, String> headers = contentType == null ? Map.of() : Map.of("Content-Type", contentType);
        return new Part(name, fileName, headers, content.length, () -> new ByteArrayInputStream(content));
    }
}
