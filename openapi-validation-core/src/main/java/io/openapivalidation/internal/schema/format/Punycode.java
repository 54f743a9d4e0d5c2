package io.openapivalidation.internal.schema.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** RFC 3492. The JDK offers it only behind IDNA2003, which refuses labels that IDNA2008 allows, such as with ß. */
final class Punycode {
    private static final int BASE = 36;
    private static final int MAX_THRESHOLD = 26;

    private Punycode() {}

    /** Returns null for what is no Punycode. */
    static @Nullable String decode(String encoded) {
        int delimiter = encoded.lastIndexOf('-');
        StringBuilder out = new StringBuilder(encoded.substring(0, Math.max(delimiter, 0)));
        int count = out.length();
        long codePoint = 128;
        long index = 0;
        int bias = 72;
        int at = delimiter > 0 ? delimiter + 1 : 0;
        for (boolean first = true; at < encoded.length(); first = false) {
            long delta = 0;
            long weight = 1;
            for (int k = BASE; ; k += BASE) {
                if (at == encoded.length()
                        || !Ascii.ALPHANUMERIC.contains(encoded.charAt(at))
                        || delta > Integer.MAX_VALUE) {
                    return null;
                }
                // Punycode counts a to z, then 0 to 9.
                int digit = (Character.digit(encoded.charAt(at++), BASE) + 26) % BASE;
                delta += digit * weight;
                if (digit < threshold(k, bias)) {
                    break;
                }
                weight *= BASE - threshold(k, bias);
            }
            count++;
            bias = adapt(delta, count, first);
            codePoint += (index + delta) / count;
            index = (index + delta) % count;
            if (codePoint > Character.MAX_CODE_POINT || Character.getType((int) codePoint) == Character.SURROGATE) {
                return null;
            }
            out.insert(out.offsetByCodePoints(0, (int) index++), Character.toChars((int) codePoint));
        }
        return out.toString();
    }

    static int encodedLength(String label) {
        int[] codePoints = label.codePoints().toArray();
        int basic = (int) Arrays.stream(codePoints).filter(c -> c < 128).count();
        int length = basic == 0 ? 0 : basic + 1;
        int count = basic;
        int reached = 128;
        int bias = 72;
        long delta = 0;
        for (int next : Arrays.stream(codePoints)
                .filter(c -> c >= 128)
                .distinct()
                .sorted()
                .toArray()) {
            delta += (next - reached) * (count + 1L);
            for (int c : codePoints) {
                if (c < next) {
                    delta++;
                } else if (c == next) {
                    length += digits(delta, bias);
                    bias = adapt(delta, count + 1, count == basic);
                    count++;
                    delta = 0;
                }
            }
            delta++;
            reached = next + 1;
        }
        return length;
    }

    private static int digits(long delta, int bias) {
        long rest = delta;
        int k = BASE;
        for (; rest >= threshold(k, bias); k += BASE) {
            rest = (rest - threshold(k, bias)) / (BASE - threshold(k, bias));
        }
        return k / BASE;
    }

    private static int threshold(int k, int bias) {
        return Math.max(1, Math.min(MAX_THRESHOLD, k - bias));
    }

    private static int adapt(long delta, int count, boolean first) {
        long scaled = delta / (first ? 700 : 2);
        scaled += scaled / count;
        int k = 0;
        for (; scaled > (BASE - 1) * MAX_THRESHOLD / 2; k += BASE) {
            scaled /= BASE - 1;
        }
        return k + (int) (BASE * scaled / (scaled + 38));
    }
}
