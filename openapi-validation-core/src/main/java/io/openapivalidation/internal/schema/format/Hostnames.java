package io.openapivalidation.internal.schema.format;

import com.networknt.schema.utils.RFC5892;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
        int encodedLength = -1;
        for (String label : DOT.split(text, -1)) {
            boolean ascii = isAscii(label);
            String unicode = ascii ? decode(label) : label;
            if (unicode == null || !(isAscii(unicode) || RFC5892.isValid(unicode))) {
                return false;
            }
            int length = ascii ? label.length() : PUNYCODE_PREFIX.length() + Punycode.encodedLength(label);
            if (length > MAX_LABEL) {
                return false;
            }
            labels.add(unicode);
            encodedLength += length + 1;
        }
        return encodedLength <= MAX_LENGTH && BidiRule.holds(labels);
    }

    /** Returns what an ASCII label stands for, or null if it is malformed. */
    private static @Nullable String decode(String label) {
        if (!endsWithAsciiName(label, 0)) {
            return null;
        }
        String lowerCase = label.toLowerCase(Locale.ROOT);
        return lowerCase.startsWith(PUNYCODE_PREFIX)
                ? Punycode.decode(lowerCase.substring(PUNYCODE_PREFIX.length()))
                : label;
    }

    private static boolean isAscii(String label) {
        return label.chars().allMatch(c -> c < 128);
    }
}
