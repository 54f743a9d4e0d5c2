package io.openapivalidation.internal.schema.format;

import com.networknt.schema.utils.RFC5892;
import java.net.IDN;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Host names as in RFC 1123 and, with characters beyond ASCII, IDNA2008. */
final class Hostnames {
    static final int MAX_LENGTH = 253;

    private static final int MAX_LABEL = 63;
    private static final String PUNYCODE_PREFIX = "xn--";
    private static final Ascii LABEL = Ascii.ALPHANUMERIC.plus("-");
    private static final Pattern DOT = Pattern.compile("[.\u3002\uff0e\uff61]");

    private Hostnames() {}

    static boolean isHostname(String text) {
        return endsWithAsciiName(text, 0) && (!text.contains("--") || isIdnHostname(text));
    }

    /** Checks letters, digits, hyphens and lengths, but does not look into Punycode. */
    static boolean endsWithAsciiName(String text, int from) {
        int at = from;
        while (text.length() - from <= MAX_LENGTH) {
            int end = LABEL.skip(text, at);
            if (end == at || end - at > MAX_LABEL || text.charAt(at) == '-' || text.charAt(end - 1) == '-') {
                return false;
            }
            if (!Ascii.has(text, end, '.')) {
                return end == text.length();
            }
            at = end + 1;
        }
        return false;
    }

    static boolean isIdnHostname(String text) {
        if (text.length() > 2 * MAX_LENGTH) {
            return false;
        }
        List<String> labels = new ArrayList<>();
        StringJoiner encoded = new StringJoiner(".");
        for (String label : DOT.split(text, -1)) {
            boolean punycode = label.regionMatches(true, 0, PUNYCODE_PREFIX, 0, PUNYCODE_PREFIX.length());
            String unicode = punycode ? Punycode.decode(label.substring(PUNYCODE_PREFIX.length())) : label;
            if (unicode == null || (isAscii(unicode) ? punycode : !isUnicodeLabel(unicode))) {
                return false;
            }
            labels.add(unicode);
            try {
                encoded.add(isAscii(label) ? label : IDN.toASCII(label, IDN.ALLOW_UNASSIGNED));
            } catch (IllegalArgumentException e) {
                return false;
            }
        }
        return endsWithAsciiName(encoded.toString(), 0) && BidiRule.holds(labels);
    }

    private static boolean isUnicodeLabel(String label) {
        return RFC5892.isValid(label);
    }

    private static boolean isAscii(String label) {
        return label.chars().allMatch(c -> c < 128);
    }
}
