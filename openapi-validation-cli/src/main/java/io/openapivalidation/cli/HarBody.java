package io.openapivalidation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.internal.text.MediaType;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The body of a recorded message: {@code content} is a request's {@code postData} or a response's {@code content}. */
record HarBody(JsonNode message, JsonNode content, Map<String, List<String>> headers) {

    Body read() {
        String text = content.path("text").asText("");
        if (!text.isEmpty()) {
            byte[] bytes = content.path("encoding").asText().equalsIgnoreCase("base64") ? decode(text) : encode(text);
            return new Body.Bytes(bytes, bytes.length);
        }
        if (!content.path("params").isEmpty()) {
            MediaType type = type();
            return type != null && type.isMultipart() ? parts() : form();
        }
        return wasLeftOut() ? new Body.Omitted() : Body.none();
    }

    /** Recorders mostly inflate a body and keep its {@code Content-Encoding}; gzip and zlib data is known by its start. */
    static boolean isStillCompressed(Body body) {
        if (!(body instanceof Body.Bytes bytes) || bytes.length() < 2) {
            return false;
        }
        int start = ByteBuffer.wrap(bytes.array()).getShort() & 0xFFFF;
        return start == 0x1F8B || (start >> 8 == 0x78 && start % 31 == 0 && (start & 0x20) == 0);
    }

    private boolean wasLeftOut() {
        long size = content.path("size").asLong();
        return size > 0
                || (size < 0 && type() != null)
                || message.path("bodySize").asLong() > 0
                || header("Content-Length").matches("0*[1-9][0-9]*")
                || (!content.has("text") && !header("Transfer-Encoding").isEmpty());
    }

    private static byte[] decode(String base64) {
        try {
            return Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a body is marked as base64, but is not", e);
        }
    }

    /** A HAR holds decoded text, so it goes back into the charset that the message declares. */
    private byte[] encode(String text) {
        return text.getBytes(charset());
    }

    private Charset charset() {
        MediaType type = type();
        try {
            Charset declared = type == null ? null : type.charset();
            return declared != null && declared.canEncode() ? declared : UTF_8;
        } catch (IllegalArgumentException e) {
            return UTF_8; // The check reports the unknown charset.
        }
    }

    private Body form() {
        StringJoiner form = new StringJoiner("&");
        for (JsonNode field : content.path("params")) {
            form.add(URLEncoder.encode(field.path("name").asText(), charset()) + "="
                    + URLEncoder.encode(field.path("value").asText(""), charset()));
        }
        byte[] bytes = encode(form.toString());
        return new Body.Bytes(bytes, bytes.length);
    }

    private Body parts() {
        List<Part> parts = new ArrayList<>();
        for (JsonNode field : content.path("params")) {
            String fileName = field.path("fileName").textValue();
            if (fileName != null
                    && field.path("value").asText("").isEmpty()
                    && field.path("contentType").asText().contains("json")) {
                return new Body.Omitted(); // A schema would look inside this file, which was not recorded.
            }
            byte[] value = field.path("value").asText("").getBytes(UTF_8);
            String type = field.path("contentType").asText("");
            parts.add(new Part(
                    field.path("name").asText(),
                    fileName,
                    type.isEmpty() ? Map.of() : Map.of("Content-Type", type),
                    value.length,
                    () -> new ByteArrayInputStream(value)));
        }
        return new Body.Parts(parts);
    }

    private @Nullable MediaType type() {
        return MediaType.parse(header("Content-Type"));
    }

    private String header(String name) {
        return headers.getOrDefault(name, List.of("")).get(0).strip();
    }
}
