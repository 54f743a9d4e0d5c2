package io.openapivalidation.enforcement.internal.message;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The media types whose every write must reach the client at once. */
public final class StreamTypes {
    private static final Pattern TYPES = Pattern.compile(
            "(?i)text/event-stream|multipart/x-mixed-replace|application/((x-)?(ndjson|jsonl)|[^;]*json-seq|stream\\+json)");

    private StreamTypes() {}

    public static boolean includes(@Nullable String contentType) {
        return contentType != null && TYPES.matcher(contentType).lookingAt();
    }
}
