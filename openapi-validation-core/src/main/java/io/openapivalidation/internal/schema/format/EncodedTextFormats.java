package io.openapivalidation.internal.schema.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UUIDs, base64 and JSON Pointers. */
final class EncodedTextFormats {
    private static final int UUID_LENGTH = 36;
    private static final Ascii BASE64 = Ascii.ALPHANUMERIC.plus("+/");
    private static final Pattern POINTER_ORIGIN = Pattern.compile("(?:0|[1-9]\\d*+)(?:[+-][1-9]\\d*+)?");

    private EncodedTextFormats() {}

    static boolean isUuid(String text) {
        if (text.length() != UUID_LENGTH) {
            return false;
        }
        // With a hyphen in each of its four places, all else must be digits. Bytes are quicker to count than
        // characters.
        return text.charAt(8) == '-'
                && text.charAt(13) == '-'
                && text.charAt(18) == '-'
                && text.charAt(23) == '-'
                && Ascii.HEX.count(text.getBytes(ISO_8859_1)) == UUID_LENGTH - 4;
    }

    static boolean isBase64(String text) {
        int padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
        return text.length() % 4 == 0 && BASE64.skip(text, 0) == text.length() - padding;
    }

    static boolean isPointer(String text) {
        for (int tilde = text.indexOf('~'); tilde >= 0; tilde = text.indexOf('~', tilde + 1)) {
            if (!Ascii.has(text, tilde + 1, '0') && !Ascii.has(text, tilde + 1, '1')) {
                return false;
            }
        }
        return text.isEmpty() || text.charAt(0) == '/';
    }

    static boolean isRelativePointer(String text) {
        Matcher origin = POINTER_ORIGIN.matcher(text);
        if (!origin.lookingAt()) {
            return false;
        }
        String rest = text.substring(origin.end());
        return rest.equals("#") || isPointer(rest);
    }
}
