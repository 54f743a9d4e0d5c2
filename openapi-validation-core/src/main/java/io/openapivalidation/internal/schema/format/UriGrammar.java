package io.openapivalidation.internal.schema.format;

import java.util.regex.Pattern;

/** The grammar of RFC 3986 and of RFC 3987. {@link java.net.URI} follows the older RFC 2396. */
enum UriGrammar {
    URI,
    IRI;

    private static final Ascii SCHEME = Ascii.ALPHANUMERIC.plus("+-.");
    private static final Ascii HOST = Ascii.ALPHANUMERIC.plus("-._~!$&'()*+,;=");
    private static final Ascii USER = HOST.plus(":");
    private static final Ascii FIRST_SEGMENT = HOST.plus("@");
    private static final Ascii PATH = HOST.plus(":@/");
    private static final Ascii QUERY = PATH.plus("?");
    private static final Pattern FUTURE_ADDRESS = Pattern.compile("[vV]\\p{XDigit}++\\.[\\w.~!$&'()*+,;=:-]++");

    boolean isAbsolute(String text) {
        int colon = SCHEME.skip(text, 0);
        return Ascii.has(text, colon, ':') && Ascii.LETTER.contains(text.charAt(0)) && isAfterScheme(text, colon + 1);
    }

    boolean isReference(String text) {
        boolean hasScheme = Ascii.has(text, skip(text, 0, FIRST_SEGMENT, false), ':');
        return hasScheme ? isAbsolute(text) : isAfterScheme(text, 0);
    }

    private boolean isAfterScheme(String text, int from) {
        int at = from;
        if (text.startsWith("//", at)) {
            at = authorityEnd(text, at + 2);
            if (at < text.length() && "/?#".indexOf(text.charAt(at)) < 0) {
                return false;
            }
        }
        at = skip(text, at, PATH, false);
        if (Ascii.has(text, at, '?')) {
            at = skip(text, at, QUERY, true);
        }
        if (Ascii.has(text, at, '#')) {
            at = skip(text, at + 1, QUERY, false);
        }
        return at == text.length();
    }

    private int authorityEnd(String text, int from) {
        // A user's name starts as a host does, and most URIs have none.
        int end = skip(text, from, HOST, false);
        int userEnd = Ascii.has(text, end, ':') ? skip(text, end, USER, false) : end;
        int host = Ascii.has(text, userEnd, '@') ? userEnd + 1 : from;
        if (Ascii.has(text, host, '[')) {
            end = addressEnd(text, host);
        } else if (host != from) {
            end = skip(text, host, HOST, false);
        }
        return Ascii.has(text, end, ':') ? Ascii.DIGIT.skip(text, end + 1) : end;
    }

    /** Stays at the bracket if it opens no address. */
    private static int addressEnd(String text, int open) {
        int close = text.indexOf(']', open);
        String address = close < 0 ? "" : text.substring(open + 1, close);
        return IpAddresses.isV6(address) || FUTURE_ADDRESS.matcher(address).matches() ? close + 1 : open;
    }

    /** Skips allowed characters and percent-escapes, and in an IRI also what lies beyond ASCII. */
    int skip(String text, int from, Ascii allowed, boolean privateUse) {
        int at = allowed.skip(text, from);
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (c == '%' && isEscape(text, at)) {
                at += 3;
            } else if (this == IRI
                    && (isInternational(c) || (privateUse && Character.getType(c) == Character.PRIVATE_USE))) {
                at += Character.charCount(c);
            } else {
                break;
            }
            at = allowed.skip(text, at);
        }
        return at;
    }

    private static boolean isEscape(String text, int at) {
        return at + 2 < text.length()
                && Ascii.HEX.contains(text.charAt(at + 1))
                && Ascii.HEX.contains(text.charAt(at + 2));
    }

    /** The rule {@code ucschar}. */
    private static boolean isInternational(int c) {
        if (c <= 0xFFFF) {
            return (c >= 0xA0 && c <= 0xD7FF) || (c >= 0xF900 && c <= 0xFDCF) || (c >= 0xFDF0 && c <= 0xFFEF);
        }
        return (c & 0xFFFF) <= 0xFFFD && (c < 0xE0000 || (c >= 0xE1000 && c < 0xF0000));
    }
}
