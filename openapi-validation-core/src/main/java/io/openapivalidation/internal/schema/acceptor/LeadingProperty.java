package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.openapivalidation.internal.json.Utf8;
import org.jspecify.annotations.Nullable;

/** Most serializers write an object's discriminator first. There it can be read without a second parser. */
final class LeadingProperty {

    private LeadingProperty() {}

    /**
     * Returns the first property's text, if it has this name and both are plain ASCII. Null proves nothing.
     *
     * @param object starts at an object's opening brace
     */
    static @Nullable String text(Utf8 object, String name) {
        byte[] bytes = object.array();
        int end = object.offset() + object.length();
        int at = after('"', bytes, object.offset() + 1, end);
        if (plainLength(bytes, at, end) != name.length()) {
            return null;
        }
        for (int i = 0; i < name.length(); i++) {
            if (bytes[at + i] != name.charAt(i)) {
                return null;
            }
        }
        at = after('"', bytes, after(':', bytes, at + name.length() + 1, end), end);
        int length = plainLength(bytes, at, end);
        return length < 0 ? null : new String(bytes, at, length, ISO_8859_1);
    }

    /** Skips white space and the expected character; returns {@code end} if another stands there. */
    private static int after(char expected, byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && (bytes[at] == ' ' || bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == '\t')) {
            at++;
        }
        return at < end && bytes[at] == expected ? at + 1 : end;
    }

    /** Returns the distance to the closing quote; -1 if an escape, a control or a non-ASCII byte comes first. */
    private static int plainLength(byte[] bytes, int from, int end) {
        for (int at = from; at < end && bytes[at] >= ' ' && bytes[at] != '\\'; at++) {
            if (bytes[at] == '"') {
                return at - from;
            }
        }
        return -1;
    }
}
