package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The escapes of a JSON string. */
final class JsonEscapes {
    /** The most bytes that spell one character: a surrogate pair. */
    static final int LONGEST = 12;

    private static final String LETTERS = "\"\\/bfnrt";
    private static final String MEANINGS = "\"\\/\b\f\n\r\t";

    private JsonEscapes() {}

    /** Returns the index after the escape that starts at the backslash; -1 if it is none. */
    static int end(byte[] bytes, int backslash, int end) {
        int letter = backslash + 1 < end ? bytes[backslash + 1] : 0;
        if (letter != 'u') {
            return LETTERS.indexOf(letter) < 0 ? -1 : backslash + 2;
        }
        for (int at = backslash + 2; at < backslash + 6; at++) {
            if (at >= end || !HexFormat.isHexDigit(bytes[at])) {
                return -1;
            }
        }
        return backslash + 6;
    }

    /** Returns the text that well-formed bytes spell. */
    static String decode(byte[] bytes, int from, int end) {
        String spelled = new String(bytes, from, end - from, UTF_8);
        StringBuilder text = new StringBuilder(spelled.length());
        int at = 0;
        for (int backslash = spelled.indexOf('\\'); backslash >= 0; backslash = spelled.indexOf('\\', at)) {
            text.append(spelled, at, backslash);
            char letter = spelled.charAt(backslash + 1);
            at = backslash + (letter == 'u' ? 6 : 2);
            text.append(
                    letter == 'u'
                            ? (char) HexFormat.fromHexDigits(spelled, backslash + 2, at)
                            : MEANINGS.charAt(LETTERS.indexOf(letter)));
        }
        return text.append(spelled, at, spelled.length()).toString();
    }

    /** Returns false if the text has half a surrogate pair, which only an escape can spell. */
    static boolean isWholeCharacters(String text) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (Character.getType(text.codePointAt(at)) == Character.SURROGATE) {
                return false;
            }
        }
        return true;
    }
}
