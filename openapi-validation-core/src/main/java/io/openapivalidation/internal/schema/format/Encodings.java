package io.openapivalidation.internal.schema.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UUIDs, base64 and JSON Pointers. */
final class Encodings {
    private static final Ascii BASE64 = Ascii.ALPHANUMERIC.plus("+/");
    private static final Pattern POINTER_ORIGIN = Pattern.compile("(?:0|[1-9]\\d*+)(?:[+-][1-9]\\d*+)?");

    private Encodings() {}

    static boolean isUuid(String text) {
        return text.length() == 36
                && isHexThenHyphen(text, 0, 8)
                && isHexThenHyphen(text, 9, 13)
                && isHexThenHyphen(text, 14, 18)
                && isHexThenHyphen(text, 19, 23)
                && Ascii.HEX.skip(text, 24) == 36;
    }

    private static boolean isHexThenHyphen(String text, int from, int hyphen) {
        return Ascii.HEX.skip(text, from) == hyphen && text.charAt(hyphen) == '-';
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
