package io.openapivalidation.internal.schema.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a format's arguments, such as {@code (10, 'a, b')}. Within quotes, a doubled quote stands for one. */
final class Arguments {
    private static final Pattern NONE = Pattern.compile("\\(\\s*+\\)\\s*+");
    private static final Pattern ARGUMENT =
            Pattern.compile("\\s*+((?:'[^']*+')++|(?:\"[^\"]*+\")++|[^,()'\"]++)\\s*+(?:(,)|\\)\\s*+\\z)");

    private Arguments() {}

    static List<String> parse(String list) {
        if (NONE.matcher(list).matches()) {
            return List.of();
        }
        List<String> arguments = new ArrayList<>();
        Matcher argument = ARGUMENT.matcher(list);
        for (int at = 1; argument.region(at, list.length()).lookingAt(); at = argument.end()) {
            arguments.add(unquote(argument.group(1)));
            if (argument.group(2) == null) {
                return List.copyOf(arguments);
            }
        }
        throw new IllegalArgumentException("write them as in name(10, 'text')");
    }

    private static String unquote(String argument) {
        String first = argument.substring(0, 1);
        return first.equals("'") || first.equals("\"")
                ? argument.substring(1, argument.length() - 1).replace(first + first, first)
                : argument.strip();
    }
}
