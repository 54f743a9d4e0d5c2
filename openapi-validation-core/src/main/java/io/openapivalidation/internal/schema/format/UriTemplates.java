package io.openapivalidation.internal.schema.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The grammar of RFC 6570. */
final class UriTemplates {
    private static final Ascii LITERAL = Ascii.ALPHANUMERIC.plus("!#$&'()*+,-./:;=?@[]_~");

    // Possessive loops, unlike greedy ones, take no stack for each round.
    private static final String NAME = "(?:\\w|%\\p{XDigit}{2})++";
    private static final String VARIABLE = NAME + "(?:\\." + NAME + ")*+(?::[1-9]\\d{0,3}|\\*)?";
    private static final Pattern EXPRESSION =
            Pattern.compile("\\{[+#./;?&=,!@|]?" + VARIABLE + "(?:," + VARIABLE + ")*+}");

    private UriTemplates() {}

    static boolean isTemplate(String text) {
        Matcher expression = EXPRESSION.matcher(text);
        int at = UriGrammar.IRI.skip(text, 0, LITERAL, true);
        while (expression.region(at, text.length()).lookingAt()) {
            at = UriGrammar.IRI.skip(text, expression.end(), LITERAL, true);
        }
        return at == text.length();
    }
}
