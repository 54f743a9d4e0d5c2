package io.openapivalidation.internal.text;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A media type or range. Its type and its parameters' names are in lower case. */
public record MediaType(String type, Map<String, String> parameters) {
    private static final Pattern TYPE = Pattern.compile("[\\w!#$%&'*+.^`|~-]++/[\\w!#$%&'*+.^`|~-]++");

    /** Returns null if the text is no media type. */
    public static @Nullable MediaType parse(String text) {
        HeaderValue parsed = HeaderValue.parse(text);
        if (parsed == null || !TYPE.matcher(parsed.value()).matches()) {
            return null;
        }
        return new MediaType(parsed.value().toLowerCase(Locale.ROOT), parsed.parameters());
    }

    /** Returns whether this range, such as {@code image/*} or {@code application/*+json}, holds the other type. */
    public boolean includes(MediaType other) {
        int star = type.indexOf('*');
        if (star < 0) {
            return type.equals(other.type);
        }
        return star == 0
                || (other.type.startsWith(type.substring(0, star)) && other.type.endsWith(type.substring(star + 1)));
    }

    /** Returns a rank that is higher for a narrower range, and highest for a plain type. */
    public int specificity() {
        if (!isRange()) {
            return 3;
        }
        return type.startsWith("*") ? 0 : type.endsWith("*") ? 1 : 2;
    }

    public boolean isRange() {
        return type.indexOf('*') >= 0;
    }

    public boolean isJson() {
        return type.endsWith("/json") || type.endsWith("+json");
    }

    public boolean isForm() {
        return type.equals("application/x-www-form-urlencoded");
    }

    public boolean isMultipart() {
        return type.startsWith("multipart/");
    }

    /** Returns the declared charset, if any, or throws {@link IllegalArgumentException} for an unknown one. */
    public @Nullable Charset charset() {
        String name = parameters.get("charset");
        return name == null ? null : Charset.forName(name);
    }
}
