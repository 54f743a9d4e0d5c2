package io.openapivalidation.internal.parameter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.Percent;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the text of a value is escaped where it travels. */
public record Escaping(Kind kind, Charset charset) {
    public static final Escaping NONE = new Escaping(Kind.NONE, UTF_8);
    static final Escaping HEADER = new Escaping(Kind.PADDED, UTF_8);
    static final Escaping PERCENT = new Escaping(Kind.PERCENT, UTF_8);
    static final Escaping QUERY = form(UTF_8);

    enum Kind {
        NONE,
        PADDED,
        PERCENT,
        FORM
    }

    public static Escaping form(Charset charset) {
        return new Escaping(Kind.FORM, charset);
    }

    /** Returns the text itself, or throws {@link MalformedException}. */
    String decode(String raw) {
        String text = decodeOrNull(raw);
        if (text == null) {
            throw new MalformedException("must be percent-encoded " + charset + "; write a % sign as %25");
        }
        return text;
    }

    @Nullable
    String decodeOrNull(String raw) {
        return switch (kind) {
            case NONE -> raw;
            case PADDED -> raw.strip();
            case PERCENT -> Percent.decode(raw);
            case FORM -> Percent.decodeForm(raw, charset);
        };
    }

    /** Returns the text with each escaped separator written plainly. */
    String reveal(String raw, char separator) {
        if (kind != Kind.PERCENT && kind != Kind.FORM) {
            return raw;
        }
        String hex = HexFormat.of().toHexDigits((byte) separator);
        String plain = String.valueOf(separator);
        String revealed = raw.replace("%" + hex, plain).replace("%" + hex.toUpperCase(Locale.ROOT), plain);
        return separator == ' ' && kind == Kind.FORM ? revealed.replace('+', ' ') : revealed;
    }
}
