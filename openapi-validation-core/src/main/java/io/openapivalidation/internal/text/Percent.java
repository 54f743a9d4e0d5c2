package io.openapivalidation.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Strict percent-decoding: a broken escape or byte sequence gives {@code null}, never a guess. */
public final class Percent {
    private Percent() {}

    /** Decodes a part of a path, where a plus is a plus. */
    public static @Nullable String decode(String text) {
        return decode(text, UTF_8);
    }

    /** Decodes a name or value of a query or form, where a plus is a space. */
    public static @Nullable String decodeForm(String text, Charset charset) {
        return decode(text.replace('+', ' '), charset);
    }

    /** Returns text that {@link #decode(String)} turns back into the given text. */
    public static String protect(String decoded) {
        return decoded.replace("%", "%25");
    }

    private static @Nullable String decode(String text, Charset charset) {
        int at = text.indexOf('%');
        if (at < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length()).append(text, 0, at);
        while (at < text.length()) {
            if (text.charAt(at) != '%') {
                decoded.append(text.charAt(at++));
                continue;
            }
            int value = escapedByte(text, at);
            if (value < 0) {
                return null;
            }
            if (value < 0x80 && charset.equals(UTF_8)) {
                decoded.append((char) value);
                at += 3;
            } else {
                at = appendEncodedRun(text, at, charset, decoded);
                if (at < 0) {
                    return null;
                }
            }
        }
        return decoded.toString();
    }

    /** Decodes as far as the ASCII text goes: in some charsets a character's second byte is left unescaped. */
    private static int appendEncodedRun(String text, int start, Charset charset, StringBuilder decoded) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = start;
        while (at < text.length() && text.charAt(at) < 0x80) {
            boolean escaped = text.charAt(at) == '%';
            int value = escaped ? escapedByte(text, at) : text.charAt(at);
            if (value < 0) {
                return -1;
            }
            bytes.write(value);
            at += escaped ? 3 : 1;
        }
        try {
            decoded.append(charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
            return at;
        } catch (CharacterCodingException e) {
            return -1;
        }
    }

    private static int escapedByte(String text, int at) {
        boolean whole = at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
        return whole ? HexFormat.fromHexDigits(text, at + 1, at + 3) : -1;
    }
}
