package io.openapivalidation.internal.schema.pattern;

import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a pattern that stand for one code point: classes in brackets, and escapes. */
final class ClassParser {
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])(?:\\{([^}]*+)}|([CLMNPSZ]))");
    private static final Pattern SURROGATE_PAIR =
            Pattern.compile("u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern HEX = Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}");
    private static final Pattern BRACED_HEX = Pattern.compile("([ux])\\{0*(\\p{XDigit}{1,6})}");
    private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");
    private static final Pattern CONTROL = Pattern.compile("c([a-zA-Z])");

    /** Java's {@code [a-z&&[^aeiou]]}, which would leave ECMA-262 with a stray bracket. */
    private static final Pattern INTERSECTION = Pattern.compile("&&\\[(?:\\\\[^Q]|[^\\[\\]\\\\])++](?:]|&&\\[)");

    private static final Map<String, CodePointSet> SHORTHANDS = Map.of(
            "\\d",
            CodePointSet.DIGIT,
            "\\D",
            CodePointSet.DIGIT.negate(),
            "\\w",
            CodePointSet.WORD,
            "\\W",
            CodePointSet.WORD.negate(),
            "\\s",
            CodePointSet.SPACE,
            "\\S",
            CodePointSet.SPACE.negate());

    private final Cursor in;

    ClassParser(Cursor in) {
        this.in = in;
    }

    /** Reads a class whose opening bracket has been taken. */
    CodePointSet bracketed(boolean ignoreCase) {
        boolean negated = in.take("^");
        List<CodePointSet> parts = new ArrayList<>();
        List<CodePointSet> excluded = new ArrayList<>();
        while (!in.take("]")) {
            if (in.atEnd()) {
                throw in.error("a '[' is never closed");
            }
            if (seesIntersection()) {
                in.takeJava("&&[");
                excluded.add(bracketed(ignoreCase).negate());
            } else {
                parts.add(member());
            }
        }
        CodePointSet set = CodePointSet.union(parts);
        set = ignoreCase ? set.ignoringCase() : set;
        if (!excluded.isEmpty()) {
            excluded.add(set.negate());
            set = CodePointSet.union(excluded).negate();
        }
        return negated ? set.negate() : set;
    }

    private boolean seesIntersection() {
        return in.sees("&&[") && in.peek(INTERSECTION) != null;
    }

    /** Reads one literal or escape. */
    CodePointSet single() {
        CodePointSet named = namedSet();
        return named != null ? named : CodePointSet.of(codePoint());
    }

    /** Reads the rest of a {@code \Q...\E}. */
    String quoted() {
        StringBuilder text = new StringBuilder();
        while (!in.atEnd() && !in.take("\\E")) {
            text.appendCodePoint(in.next());
        }
        return text.toString();
    }

    /** A hyphen beside a named set, as in {@code [\w-.]}, is itself a member. */
    private CodePointSet member() {
        if (in.takeJava("\\Q")) {
            return CodePointSet.anyOf(quoted());
        }
        CodePointSet named = namedSet();
        int first = named == null ? codePoint() : 0;
        CodePointSet start = named == null ? CodePointSet.of(first) : named;
        if (in.sees("-]") || !in.take("-")) {
            return start;
        }
        CodePointSet end = named == null ? namedSet() : single();
        if (end != null) {
            return CodePointSet.union(List.of(start, CodePointSet.of('-'), end));
        }
        int last = codePoint();
        if (last < first) {
            throw in.error("a range in a class runs backwards");
        }
        return CodePointSet.range(first, last);
    }

    private @Nullable CodePointSet namedSet() {
        if (!in.sees("\\")) {
            return null;
        }
        for (Map.Entry<String, CodePointSet> shorthand : SHORTHANDS.entrySet()) {
            if (in.take(shorthand.getKey())) {
                return shorthand.getValue();
            }
        }
        if (in.takeJava("\\h")) {
            return CodePointSet.HORIZONTAL_SPACE;
        }
        if (in.takeJava("\\H")) {
            return CodePointSet.HORIZONTAL_SPACE.negate();
        }
        if (in.takeJava("\\V")) {
            return Flags.VERTICAL_SPACE.negate();
        }
        Matcher property = in.take(PROPERTY);
        if (property == null) {
            return null;
        }
        String name = Objects.requireNonNullElse(property.group(2), property.group(3));
        CodePointSet set = UnicodeProperties.find(name);
        if (set == null) {
            throw in.error("the property '" + SafeText.name(name) + "' is unknown to this Java version");
        }
        return property.group(1).equals("P") ? set.negate() : set;
    }

    private int codePoint() {
        if (!in.take("\\")) {
            return in.next();
        }
        int numbered = numberedEscape();
        if (numbered >= 0) {
            return numbered;
        }
        if (in.sees("p{") || in.sees("P{")) {
            throw in.error("a property's '{' is never closed");
        }
        int c = in.next();
        int control = "btnvfr".indexOf(c);
        if (control >= 0) {
            return '\b' + control;
        }
        if (c < 128 && Character.isLetter(c)) {
            in.leaveEcma();
        }
        return switch (c) {
            case 'a' -> 0x07;
            case 'e' -> 0x1B;
            case 'c' -> throw in.error("\\c must be followed by a letter");
            case 'X' -> throw in.error("\\X is not supported");
            default -> c;
        };
    }

    /** Returns -1 if the escape does not give its code point by number. */
    private int numberedEscape() {
        Matcher token = in.take(SURROGATE_PAIR);
        if (token != null) {
            return Character.toCodePoint((char) hex(token.group(1)), (char) hex(token.group(2)));
        }
        token = in.take(BRACED_HEX);
        if (token != null) {
            if (token.group(1).equals("x")) {
                in.leaveEcma();
            }
            if (hex(token.group(2)) > Character.MAX_CODE_POINT) {
                throw in.error("a code point is above 10FFFF");
            }
            return hex(token.group(2));
        }
        token = in.take(HEX);
        if (token != null) {
            return hex(token.group().substring(1));
        }
        token = in.take(OCTAL);
        if (token != null) {
            return Integer.parseInt(token.group(), 8);
        }
        token = in.take(CONTROL);
        return token != null ? token.group(1).charAt(0) % 32 : -1;
    }

    private static int hex(String digits) {
        return Integer.parseInt(digits, 16);
    }
}
