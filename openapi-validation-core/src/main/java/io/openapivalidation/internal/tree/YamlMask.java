package io.openapivalidation.internal.tree;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries past SnakeYAML what it would refuse or misread, since it follows YAML 1.1: control characters, the characters
 * that are no line breaks any more, and the escape {@code \/}. Each becomes a mark and four hex digits while it is parsed.
 */
final class YamlMask {
    private static final String MARK = "\uF8F0\uF8F1";
    private static final Pattern MASKED = Pattern.compile(MARK + "([0-9a-f]{4})");
    private static final Pattern LOW_CONTROL = Pattern.compile(MARK + "00[01]");

    private YamlMask() {}

    static String hide(String text) {
        StringBuilder masked = new StringBuilder(0);
        int copied = 0;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean escapedSlash = escaped && c == '/';
            if (escapedSlash || needsMask(c)) {
                masked.append(text, copied, escapedSlash ? i - 1 : i)
                        .append(MARK)
                        .append(HexFormat.of().toHexDigits(c));
                copied = i + 1;
            }
            escaped = c == '\\' && !escaped;
        }
        return copied == 0 ? text : masked.append(text, copied, text.length()).toString();
    }

    /** NUL is left for the parser to refuse: it shows a file that is no text. */
    private static boolean needsMask(char c) {
        if (c < 0x7F) {
            return c < ' ' && c != 0 && c != '\t' && c != '\n' && c != '\r';
        }
        return c <= 0x9F || c == 0x2028 || c == 0x2029 || c >= 0xFFFE || c == MARK.charAt(0);
    }

    static boolean hidesAnything(String scalar) {
        return scalar.contains(MARK);
    }

    static boolean hidesLowControl(String scalar) {
        return LOW_CONTROL.matcher(scalar).find();
    }

    /** A backslash escapes only between double quotes. */
    static String reveal(String scalar, boolean doubleQuoted) {
        if (!hidesAnything(scalar)) {
            return scalar;
        }
        return MASKED.matcher(scalar).replaceAll(found -> {
            char c = (char) HexFormat.fromHexDigits(found.group(1));
            return Matcher.quoteReplacement(c == '/' && !doubleQuoted ? "\\/" : String.valueOf(c));
        });
    }
}
