package io.openapivalidation.containers.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** An HTTP/1.1 request, sent exactly as it is spelled here. */
public record Call(String method, String target, List<String> headers, ByteBuffer content, boolean isChunked) {
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String BINARY = "application/octet-stream";
    public static final String MULTIPART = "multipart/form-data; boundary=cut";

    public static Call of(String method, String target) {
        return new Call(method, target, List.of(), ByteBuffer.allocate(0), false);
    }

    public static Call get(String target) {
        return of("GET", target);
    }

    public static Call post(String target) {
        return of("POST", target);
    }

    public Call header(String name, Object value) {
        List<String> more =
                Stream.concat(headers.stream(), Stream.of(name + ": " + value)).toList();
        return new Call(method, target, more, content, isChunked);
    }

    /** Tells the raw servlet how to read or write. */
    public Call way(Object way) {
        return header("X-Way", way);
    }

    public Call body(String contentType, byte[] bytes) {
        return new Call(method, target, headers, ByteBuffer.wrap(bytes), isChunked).header("Content-Type", contentType);
    }

    public Call body(String contentType, String text) {
        return body(contentType, text.getBytes(UTF_8));
    }

    public Call json(String text) {
        return body(JSON, text);
    }

    public Call form(String text) {
        return body(FORM, text);
    }

    public Call gzippedJson(byte[] compressed) {
        return body(JSON, compressed).header("Content-Encoding", "gzip");
    }

    public Call photo(String name, int size) {
        return body(MULTIPART, Bodies.photoStart(name) + "x".repeat(size) + Bodies.PHOTO_END);
    }

    public Call chunked() {
        return new Call(method, target, headers, content, true);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It always wraps a whole array.
    public byte[] bytes() {
        return content.array();
    }

    @Override
    public String toString() {
        String start = new String(bytes(), 0, Math.min(bytes().length, 40), ISO_8859_1);
        String shortTarget = target.substring(0, Math.min(target.length(), 80));
        return method + " " + shortTarget + " " + headers + (isChunked ? " chunked " : " ") + start;
    }
}
