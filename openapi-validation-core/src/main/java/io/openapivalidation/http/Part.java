package io.openapivalidation.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One part of a multipart body. Its content is opened only if a schema has something to say about it, so an upload can
 * stay on disk. It is as thread-safe as its content.
 *
 * @param name the name from {@code Content-Disposition}; empty if there is none
 * @param fileName the file name, or {@code null} if the part is not a file
 * @param headers the part's headers, {@code Content-Type} among them; names match in any letter case
 * @param size the length of the content in bytes
 * @param content opens the content
 */
public record Part(String name, @Nullable String fileName, Map<String, String> headers, long size, Content content) {

    /** Copies the headers. */
    public Part {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        copy.putAll(headers);
        headers = Collections.unmodifiableMap(copy);
    }

    /** The source of a part's bytes. */
    @FunctionalInterface
    public interface Content {
        /**
         * Opens a new stream, which the caller closes.
         *
         * @throws IOException if the content cannot be read
         */
        InputStream open() throws IOException;
    }
}
