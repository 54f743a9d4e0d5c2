package io.openapivalidation.internal.schema.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UUIDs, base64 and JSON Pointers. */
final class Encodings {
    private static final Ascii BASE64 = Ascii.ALPHANUMERIC.plus("+/");
    private static final Pattern POINTER_ORIGIN = Pattern.compile("(?:0|[1-9]\\d*+)(?:[+-][1-9]\\d*+)?");

    private Encodings() {}

    static boolean isUuid(String text) {
        if (text.length() != 36) {
            return false;
        }
        for (int i = 0; i < 36; i++) {
            char c = text.charAt(i);
            if ((i == 8 || i == 13 || i == 18 || i == 23) ? c != '-' : !Ascii.HEX.contains(c)) {
                return false;
            }
        }
        return true;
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
