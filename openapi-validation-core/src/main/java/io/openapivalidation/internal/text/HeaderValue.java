package io.openapivalidation.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A header's value with its parameters, as in {@code form-data; name="photo"}. Their names are in lower case. */
public record HeaderValue(String value, Map<String, String> parameters) {

    /** Returns null if a quote is left open, or a parameter has two values: two readers could then disagree. */
    public static @Nullable HeaderValue parse(String text) {
        List<String> pieces = split(text, ';');
        if (pieces == null) {
            return null;
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String piece : pieces.subList(1, pieces.size())) {
            int equals = piece.indexOf('=');
            if (equals > 0) {
                String value = unquote(piece.substring(equals + 1).strip());
                String earlier =
                        parameters.put(piece.substring(0, equals).strip().toLowerCase(Locale.ROOT), value);
                if (earlier != null && !earlier.equalsIgnoreCase(value)) {
                    return null;
                }
            }
        }
        return new HeaderValue(pieces.get(0).strip(), parameters);
    }

    /** Splits at each separator outside quotes; returns null if a quote is left open. */
    public static @Nullable List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted && c == '\\') {
                i++;
            } else if (!quoted && c == separator) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return quoted ? null : pieces;
    }

    public static String unquote(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replaceAll("\\\\([\"\\\\])", "$1") : text;
    }
}
