package io.openapivalidation.internal.schema.format;

import java.text.Normalizer;

/** Mailboxes as in RFC 5321 and, with characters beyond ASCII, RFC 6531. */
final class Emails {
    private static final Ascii ATOM = Ascii.ALPHANUMERIC.plus("!#$%&'*+-/=?^_`{|}~");

    private Emails() {}

    static boolean isEmail(String text) {
        int domain = domainStart(text, false);
        return domain > 0 && (Hostnames.endsWithAsciiName(text, domain) || isAddressLiteral(text.substring(domain)));
    }

    static boolean isIdnEmail(String text) {
        int start = domainStart(text, true);
        if (start < 0) {
            return false;
        }
        String domain = text.substring(start);
        // The length comes first because normalizing is quadratic in a run of combining marks.
        return isAddressLiteral(domain)
                || (domain.length() <= 4 * Hostnames.MAX_LENGTH
                        && Hostnames.isIdnHostname(Normalizer.normalize(domain, Normalizer.Form.NFC)));
    }

    /** Returns the index after the local part and its {@code @}, or -1. */
    private static int domainStart(String text, boolean international) {
        int end = text.startsWith("\"") ? quotedEnd(text, international) : atomsEnd(text, international);
        return end > 0 && Ascii.has(text, end, '@') ? end + 1 : -1;
    }

    private static int atomsEnd(String text, boolean international) {
        boolean inAtom = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (ATOM.contains(c) || (international && c >= 128)) {
                inAtom = true;
            } else if (c == '.' && inAtom) {
                inAtom = false;
            } else {
                return inAtom ? at : -1;
            }
        }
        return -1;
    }

    private static int quotedEnd(String text, boolean international) {
        boolean escaped = false;
        for (int at = 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c == 127 || (c >= 128 && (escaped || !international))) {
                return -1;
            }
            if (c == '"' && !escaped) {
                return at + 1;
            }
            escaped = c == '\\' && !escaped;
        }
        return -1;
    }

    private static boolean isAddressLiteral(String domain) {
        if (!domain.startsWith("[") || !domain.endsWith("]")) {
            return false;
        }
        String address = domain.substring(1, domain.length() - 1);
        return address.regionMatches(true, 0, "IPv6:", 0, 5)
                ? IpAddresses.isV6(address.substring(5))
                : IpAddresses.isV4(address);
    }
}
