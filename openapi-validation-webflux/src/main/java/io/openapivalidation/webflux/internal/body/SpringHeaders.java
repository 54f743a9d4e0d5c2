package io.openapivalidation.webflux.internal.body;

import io.openapivalidation.http.MessageBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads and writes Spring's headers with only the methods that Spring 6, where they are a map, and Spring 7 have in common. */
public final class SpringHeaders {
    private SpringHeaders() {}

    /** Adds the headers to a message. Spring sends a null as an empty value. */
    public static <B extends MessageBuilder<B>> B copy(HttpHeaders headers, B message) {
        forEach(headers, message::header);
        return message;
    }

    public static void forEach(HttpHeaders headers, BiConsumer<String, String> action) {
        // Netty names a header once for each of its spellings, and gives all values each time.
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> {
            if (seen.add(name)) {
                for (String value : values) {
                    action.accept(name, Objects.toString(value, ""));
                }
            }
        });
    }

    /**
     * Returns the first value of a request's header. Spring Security's firewall fails whoever asks by name for a value that it
     * dislikes, and so would refuse a request for a header that the application never reads.
     */
    public static @Nullable String first(HttpHeaders headers, String name) {
        try {
            return headers.getFirst(name);
        } catch (RuntimeException rejected) {
            List<String> values = new ArrayList<>();
            forEach(headers, (each, value) -> {
                if (each.equalsIgnoreCase(name)) {
                    values.add(value);
                }
            });
            return values.isEmpty() ? null : values.get(0);
        }
    }

    /** Returns the declared length, or -1 if there is none that is a number. */
    public static long lengthOf(HttpHeaders headers) {
        try {
            return headers.getContentLength();
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
