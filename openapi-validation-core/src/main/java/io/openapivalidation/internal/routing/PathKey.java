package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.text.Percent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The key of a Path Item, taken apart. Beyond the specification, documents put a query or a fragment in it.
 *
 * @param query the pairs that a request must carry
 * @param optionalQueryNames the names in an expression such as <code>{?page,size}</code>
 */
public record PathKey(String path, List<Pair> query, List<String> optionalQueryNames, boolean hasFragment) {
    private static final Pattern OPTIONAL_NAMES = Pattern.compile("\\{[?&]([^{}]*)}");

    /**
     * One pair of the query.
     *
     * @param value the decoded text that it must have; null if any will do
     * @param variable the variable that is its whole value; null if there is none
     */
    public record Pair(
            String name, @Nullable String value, @Nullable String variable) {}

    public static PathKey of(String key) {
        List<String> optional = OPTIONAL_NAMES
                .matcher(key)
                .results()
                .flatMap(found -> Arrays.stream(found.group(1).replace("*", "").split(",", -1)))
                .map(String::strip)
                .toList();
        List<String> byFragment = Braces.split(OPTIONAL_NAMES.matcher(key).replaceAll(""), '#');
        List<String> byQuery = Braces.split(byFragment.get(0), '?');
        List<Pair> pairs = byQuery.stream()
                .skip(1)
                .flatMap(query -> Braces.split(query, '&').stream())
                .filter(pair -> !pair.isBlank())
                .map(PathKey::pair)
                .toList();
        return new PathKey(byQuery.get(0), pairs, optional, byFragment.size() > 1);
    }

    private static Pair pair(String text) {
        int equals = text.indexOf('=');
        String name = equals < 0 ? text : text.substring(0, equals);
        String value = equals < 0 ? "" : text.substring(equals + 1);
        if (equals < 0 && isVariable(name)) {
            return new Pair(unbraced(name), null, unbraced(name));
        }
        boolean literal = !value.isEmpty() && !value.contains("{");
        return new Pair(decoded(name), literal ? decoded(value) : null, isVariable(value) ? unbraced(value) : null);
    }

    private static boolean isVariable(String text) {
        return text.matches("\\{[^{}]+}");
    }

    private static String unbraced(String text) {
        return text.substring(1, text.length() - 1);
    }

    private static String decoded(String text) {
        return Objects.requireNonNullElse(Percent.decodeForm(text, StandardCharsets.UTF_8), text);
    }

    /** Returns the pair of the query whose value is this variable. */
    public Optional<Pair> pairOf(String variable) {
        return query.stream().filter(pair -> variable.equals(pair.variable())).findFirst();
    }

    /** Returns whether the key has a query, be it an optional one. */
    public boolean hasQuery() {
        return !query.isEmpty() || !optionalQueryNames.isEmpty();
    }
}
