package io.openapivalidation.internal.schema.pattern;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a pattern's source. It also remembers whether anything but ECMA-262 has been read. */
final class Cursor {
    private final String source;
    private int position;
    private boolean ecma = true;

    Cursor(String source) {
        this.source = source;
    }

    boolean atEnd() {
        return position == source.length();
    }

    boolean sees(String text) {
        return source.startsWith(text, position);
    }

    boolean take(String text) {
        boolean seen = sees(text);
        if (seen) {
            position += text.length();
        }
        return seen;
    }

    @Nullable
    Matcher peek(Pattern token) {
        Matcher matcher = token.matcher(source).region(position, source.length());
        return matcher.lookingAt() ? matcher : null;
    }

    @Nullable
    Matcher take(Pattern token) {
        Matcher matcher = peek(token);
        if (matcher != null) {
            position = matcher.end();
        }
        return matcher;
    }

    /** Takes a token of Java's syntax. */
    boolean takeJava(String text) {
        boolean seen = take(text);
        ecma &= !seen;
        return seen;
    }

    int next() {
        if (atEnd()) {
            throw error("the pattern ends too early");
        }
        int codePoint = source.codePointAt(position);
        position += Character.charCount(codePoint);
        return codePoint;
    }

    void leaveEcma() {
        ecma = false;
    }

    boolean isEcma() {
        return ecma;
    }

    IllegalArgumentException error(String reason) {
        return new IllegalArgumentException(reason + " (at character " + position + ")");
    }
}
