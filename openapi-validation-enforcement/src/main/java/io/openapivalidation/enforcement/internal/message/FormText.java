package io.openapivalidation.enforcement.internal.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.http.Part;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.Percent;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Queries and URL-encoded forms, read as leniently as containers read them. The validator is the strict one. */
public final class FormText {
    public static final String TYPE = "application/x-www-form-urlencoded";

    private static final int PIECE = 4096;

    private FormText() {}

    public static boolean isForm(@Nullable String contentType) {
        return contentType != null
                && contentType.length() >= TYPE.length()
                && contentType.split(";", 2)[0].strip().equalsIgnoreCase(TYPE);
    }

    /** Returns the charset that a content type names; UTF-8 if it names none, or an unknown one. */
    public static Charset charsetOf(@Nullable String contentType) {
        MediaType type = contentType == null ? null : MediaType.parse(contentType);
        try {
            return type == null ? UTF_8 : Objects.requireNonNullElse(type.charset(), UTF_8);
        } catch (IllegalArgumentException e) {
            return UTF_8;
        }
    }

    /** Returns the values by name, in order. A pair with no name or a broken escape is left out. */
    public static Map<String, List<String>> decode(@Nullable String form, Charset charset) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        forEachPair(form, pair -> {
            int equals = pair.indexOf('=');
            String name = nameOf(pair, charset);
            String value = equals < 0 ? "" : Percent.decodeForm(pair.substring(equals + 1), charset);
            if (name != null && !name.isEmpty() && value != null) {
                fields.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value);
            }
        });
        return fields;
    }

    public static String encode(Map<String, List<String>> fields, Charset charset) {
        StringJoiner form = new StringJoiner("&");
        fields.forEach((name, values) ->
                values.forEach(value -> form.add(escape(name, charset) + "=" + escape(value, charset))));
        return form.toString();
    }

    /** Writes a form a piece at a time, so that all that it takes is the buffer's. It stops when that is full. */
    public static void encode(Map<String, List<String>> fields, Charset charset, BodyBuffer into) {
        fields.forEach((name, values) -> values.forEach(value -> {
            append(into.length() == 0 ? "" : "&", into);
            appendEscaped(name, charset, into);
            append("=", into);
            appendEscaped(value, charset, into);
        }));
    }

    private static void appendEscaped(String text, Charset charset, BodyBuffer into) {
        for (int start = 0; start < text.length() && into.overflow() == null; ) {
            int end = Math.min(text.length(), start + PIECE);
            end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            append(escape(text.substring(start, end), charset), into);
            start = end;
        }
    }

    private static void append(String ascii, BodyBuffer into) {
        into.append(ascii.getBytes(ISO_8859_1), 0, ascii.length());
    }

    /** Returns the pairs of a query whose decoded name is wanted, spelled as they were. */
    public static String keeping(@Nullable String query, Predicate<String> wanted) {
        StringJoiner kept = new StringJoiner("&");
        forEachPair(query, pair -> {
            if (wanted.test(Objects.requireNonNullElse(nameOf(pair, UTF_8), pair))) {
                kept.add(pair);
            }
        });
        return kept.toString();
    }

    /** Returns a field as the part of a multipart body. */
    public static Part toPart(String name, String value) {
        byte[] text = value.getBytes(UTF_8);
        return new Part(name, null, Map.of(), text.length, () -> new ByteArrayInputStream(text));
    }

    public static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "&" + second;
    }

    private static void forEachPair(@Nullable String form, Consumer<String> action) {
        for (int start = 0; form != null && start < form.length(); ) {
            int next = form.indexOf('&', start);
            int end = next < 0 ? form.length() : next;
            if (end > start) {
                action.accept(form.substring(start, end));
            }
            start = end + 1;
        }
    }

    private static @Nullable String nameOf(String pair, Charset charset) {
        int equals = pair.indexOf('=');
        return Percent.decodeForm(equals < 0 ? pair : pair.substring(0, equals), charset);
    }

    /** Commas stay raw: whether they separated the items of a list is no longer known, and mostly they did. */
    private static String escape(String text, Charset charset) {
        return URLEncoder.encode(text, charset).replace("%2C", ",");
    }
}
