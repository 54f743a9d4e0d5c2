package io.openapivalidation.containers.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;

/** Bodies that several tests send or expect. */
public final class Bodies {
    public static final String GOOD_NAME = "Zoë";
    public static final String BAD_NAME = "Far-too-long-a-name";
    public static final String GOOD = pet(GOOD_NAME);
    public static final String BAD = pet(BAD_NAME);
    public static final String PHOTO_END = "\r\n--cut--\r\n";

    private Bodies() {}

    public static String pet(String name) {
        return "{\"name\":\"" + name + "\"}";
    }

    /** A pet with a good name and one more property, whose value is given as JSON. */
    public static String petWith(String property, String json) {
        return "{\"name\":\"Rex\",\"" + property + "\":" + json + "}";
    }

    /** A valid pet of exactly this many bytes. */
    public static String petOfSize(int size) {
        return petWith("note", '"' + "x".repeat(size - petWith("note", "\"\"").length()) + '"');
    }

    /** A multipart body up to the first byte of its file. */
    public static String photoStart(String name) {
        return "--cut\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\n" + name
                + "\r\n--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"pet.bin\"\r\n"
                + "Content-Type: application/octet-stream\r\n\r\n";
    }

    public static byte[] gzip(String text) {
        return gzip(text, 1);
    }

    /** Compresses the text, repeated, without holding the repeats in memory. */
    public static byte[] gzip(String text, int times) {
        var compressed = new ByteArrayOutputStream();
        byte[] bytes = text.getBytes(UTF_8);
        try (var out = new GZIPOutputStream(compressed)) {
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}
