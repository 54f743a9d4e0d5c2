package io.openapivalidation.internal.schema.format;

/** A set of ASCII characters. */
final class Ascii {
    static final Ascii DIGIT = new Ascii("0123456789");
    static final Ascii HEX = DIGIT.plus("abcdefABCDEF");
    static final Ascii LETTER = new Ascii("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    static final Ascii ALPHANUMERIC = LETTER.plus(DIGIT.members);

    private final String members;

    /** 1 for a member, and 0 for any other byte. */
    private final byte[] table = new byte[256];

    private Ascii(String members) {
        this.members = members;
        members.chars().forEach(c -> table[c] = 1);
    }

    Ascii plus(String more) {
        return new Ascii(members + more);
    }

    boolean contains(int c) {
        return c < table.length && table[c] != 0;
    }

    /** Returns how many of the bytes are members. */
    int count(byte[] bytes) {
        int count = 0;
        for (byte next : bytes) {
            count += table[next & 0xFF];
        }
        return count;
    }

    /** Returns the first index from {@code from} on that holds no member, or the text's length. */
    int skip(String text, int from) {
        int at = from;
        int length = text.length();
        while (at < length && contains(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns whether the text has this character at the index, which may lie past its end. */
    static boolean has(String text, int index, char c) {
        return index < text.length() && text.charAt(index) == c;
    }
}
