package io.openapivalidation.internal.schema.format;

/** IP addresses as RFC 3986 writes them: no leading zeros in IPv4, no zone in IPv6. */
final class IpAddresses {
    private IpAddresses() {}

    static boolean isV4(String text) {
        return endsWithV4(text, 0);
    }

    static boolean isV6(String text) {
        boolean gap = text.startsWith("::");
        int groups = 0;
        int at = gap ? 2 : 0;
        while (at < text.length()) {
            int end = Ascii.HEX.skip(text, at);
            if (Ascii.has(text, end, '.')) {
                return endsWithV4(text, at) && isComplete(groups + 2, gap);
            }
            if (end == at || end > at + 4) {
                return false;
            }
            groups++;
            if (end == text.length()) {
                break;
            }
            if (!gap && text.startsWith("::", end)) {
                gap = true;
                at = end + 2;
            } else if (text.charAt(end) == ':' && end + 1 < text.length()) {
                at = end + 1;
            } else {
                return false;
            }
        }
        return isComplete(groups, gap);
    }

    private static boolean isComplete(int groups, boolean gap) {
        return gap ? groups < 8 : groups == 8;
    }

    private static boolean endsWithV4(String text, int from) {
        int at = from;
        for (int octet = 1; octet <= 4; octet++) {
            int end = Ascii.DIGIT.skip(text, at);
            int digits = end - at;
            if (digits < 1 || digits > 3 || (digits > 1 && text.charAt(at) == '0')) {
                return false;
            }
            boolean ended = octet == 4 ? end == text.length() : Ascii.has(text, end, '.');
            if (!ended || Integer.parseInt(text, at, end, 10) > 255) {
                return false;
            }
            at = end + 1;
        }
        return true;
    }
}
