package io.openapivalidation.enforcement.internal.message;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The media types whose every write must reach the client at once. */
public final class StreamTypes {
    private static final List<String> PREFIXES = List.of(
            "text/event-stream",
            "multipart/x-mixed-replace",
            "application/ndjson",
            "application/x-ndjson",
            "application/jsonl",
            "application/x-jsonl",
            "application/stream+json");

    private StreamTypes() {}

    public static boolean includes(@Nullable String contentType) {
        if (contentType == null) {
            return false;
        }
        int semicolon = contentType.indexOf(';');
        String type = (semicolon < 0 ? contentType : contentType.substring(0, semicolon)).toLowerCase(Locale.ROOT);
        for (String prefix : PREFIXES) {
            if (type.startsWith(prefix)) {
                return true;
            }
        }
        return type.startsWith("application/") && type.contains("json-seq");
    }
}
