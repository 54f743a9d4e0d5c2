package io.openapivalidation.internal.text;

/** Makes text from a request or a document fit for one line of a message or a log. */
public final class SafeText {
    private static final int NAME_LENGTH = 64;

    private SafeText() {}

    /** Escapes a name and cuts it short. */
    public static String name(String name) {
        return of(name, NAME_LENGTH);
    }

    /** Escapes what could break or disguise a line, and keeps at most {@code maxLength} characters of the input. */
    public static String of(String text, int maxLength) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().limit(maxLength).forEach(c -> append(safe, c));
        boolean cut = text.length() > maxLength && text.codePointCount(0, text.length()) > maxLength;
        return cut ? safe.append("...").toString() : safe.toString();
    }

    private static void append(StringBuilder safe, int c) {
        switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> safe.append(String.format("\\u%04x", c));
            default -> safe.appendCodePoint(c);
        }
    }
}
