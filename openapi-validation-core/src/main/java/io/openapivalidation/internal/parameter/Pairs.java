package io.openapivalidation.internal.parameter;

import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.text.HeaderValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The names and values of a query, a form, matrix parameters or cookies. Names are decoded, values not yet. */
public final class Pairs {
    private final Map<String, List<String>> byName = new LinkedHashMap<>();
    private final Limits limits;
    private int count;

    public Pairs(Limits limits) {
        this.limits = limits;
    }

    public static Pairs ofQuery(String query, Limits limits) {
        return parse(query, '&', Escaping.QUERY, limits);
    }

    public static Pairs ofCookies(Headers headers, Limits limits) {
        Pairs cookies = parse(String.join(";", headers.all("Cookie")), ';', Escaping.HEADER, limits);
        cookies.byName.values().forEach(values -> values.replaceAll(value -> HeaderValue.unquote(value.strip())));
        return cookies;
    }

    /** Splits text into pairs, or throws {@code LimitExceededException}. A name with a broken escape stays as sent. */
    public static Pairs parse(String text, char separator, Escaping escaping, Limits limits) {
        Pairs pairs = new Pairs(limits);
        for (int start = 0; start < text.length(); ) {
            int next = text.indexOf(separator, start);
            int end = next < 0 ? text.length() : next;
            String pair = text.substring(start, end);
            if (!pair.isBlank()) {
                int equals = pair.indexOf('=');
                String name = equals < 0 ? pair : pair.substring(0, equals);
                pairs.add(
                        Objects.requireNonNullElse(escaping.decodeOrNull(name), name),
                        equals < 0 ? "" : pair.substring(equals + 1));
            }
            start = end + 1;
        }
        return pairs;
    }

    public void add(String name, String value) {
        if (++count > limits.maxParameters()) {
            throw limits.tooMany("name and value pairs");
        }
        byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value);
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public List<String> values(String name) {
        return byName.getOrDefault(name, List.of());
    }

    Pairs without(Predicate<String> names) {
        Pairs rest = new Pairs(limits);
        rest.byName.putAll(byName);
        rest.byName.keySet().removeIf(names);
        return rest;
    }
}
