package io.openapivalidation.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the Unicode encoding of a file from its first bytes. */
public final class Encodings {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private Encodings() {}

    /**
     * Returns the encoding that a byte order mark names, or that the zero bytes around a first ASCII character give away;
     * otherwise UTF-8. Four bytes are enough. The mark, if any, decodes to U+FEFF, which the caller skips.
     */
    public static Charset detect(byte[] start) {
        if (start.length < 4) {
            return UTF_8;
        }
        int first = ByteBuffer.wrap(start).getInt();
        if (first >>> 16 == 0) {
            return UTF_32BE;
        }
        if ((first & 0xFFFF) == 0) {
            return UTF_32LE;
        }
        if (first >>> 16 == 0xFEFF || start[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first >>> 16 == 0xFFFE || start[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
