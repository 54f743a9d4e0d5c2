package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the braces of a path. The specification has only a name there; routers have added to that.
 *
 * @param regex what the value must match as a whole, from <code>{id:\d+}</code>; empty if there is none
 * @param segments the form of the value, from <code>{name=shelves/&#42;}</code>; empty if there is none
 */
public record Placeholder(String text, String name, SegmentCount span, String regex, String segments) {
    private static final Pattern SUFFIX = Pattern.compile("([^:=]+)([:=])(.+)");

    /** Some routers put a type there, as in <code>{id:int:min(1)}</code>, which the parameter's schema repeats. */
    private static final Pattern TYPE_NAME = Pattern.compile("[A-Za-z]\\w*+(?:\\([\\d,]*+\\))?+(?::.+)?\\??");

    /** Takes also the names of the path parameters, since a document may call one by the whole text. */
    static Placeholder of(String text, Set<String> declared) {
        Placeholder read = of(text);
        if (!declared.contains(text)) {
            return read;
        }
        boolean onlyName = read.span == SegmentCount.ONE && !read.segments.contains("*");
        return new Placeholder(text, text, read.span, "", onlyName ? "" : read.segments);
    }

    private static Placeholder of(String text) {
        Matcher suffixed = SUFFIX.matcher(text);
        if (suffixed.matches()) {
            String name = suffixed.group(1).strip();
            String rest = suffixed.group(3).strip();
            if (suffixed.group(2).equals(":")) {
                return constrained(text, name, rest);
            }
            return new Placeholder(
                    text,
                    name,
                    rest.equals("**") ? SegmentCount.ANY : SegmentCount.ONE,
                    "",
                    rest.matches("\\*\\*?") ? "" : rest);
        }

        if (text.length() > 1 && (text.startsWith("*") || text.startsWith("+"))) {
            return new Placeholder(
                    text,
                    text.replaceFirst("^(\\*\\*?|\\+)", ""),
                    text.startsWith("*") ? SegmentCount.ANY : SegmentCount.ONE_OR_MORE,
                    "",
                    "");
        }
        if (text.length() > 1 && text.endsWith("+")) {
            return new Placeholder(text, text.substring(0, text.length() - 1), SegmentCount.ONE_OR_MORE, "", "");
        }
        // Doubled braces are a slip that is common in exports from other tools.
        return new Placeholder(text, text.replaceFirst("^\\{([^{}]+)}$", "$1"), SegmentCount.ONE, "", "");
    }

    private static Placeholder constrained(String text, String name, String constraint) {
        return switch (constraint) {
            // In JAX-RS and in most routers but Spring's, these take slashes.
            case ".+", "path" -> new Placeholder(text, name, SegmentCount.ONE_OR_MORE, "", "");
            case ".*" -> new Placeholder(text, name, SegmentCount.ANY, "", "");
            default ->
                new Placeholder(
                        text,
                        name,
                        SegmentCount.ONE,
                        TYPE_NAME.matcher(constraint).matches() ? "" : constraint,
                        "");
        };
    }

    /** Returns whether the text is a name and nothing else, as the specification has it. */
    public boolean isPlain() {
        return text.equals(name) && span == SegmentCount.ONE && segments.isEmpty();
    }

    /** Returns null if there is no regular expression, or one that cannot be read. */
    public @Nullable SchemaPattern pattern() {
        try {
            return regex.isEmpty() ? null : SchemaPattern.compile("^(?:" + regex + ")$");
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
