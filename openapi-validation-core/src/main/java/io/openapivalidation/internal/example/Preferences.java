package io.openapivalidation.internal.example;

import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.text.HeaderValue;
import io.openapivalidation.internal.text.MediaType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** What a request's {@code Accept} and {@code Prefer} headers ask of an example. */
final class Preferences {
    private final Map<String, String> preferred = new HashMap<>();
    private final List<MediaType> accepted = new ArrayList<>();

    Preferences(Headers headers) {
        for (String item : items(headers, "Prefer")) {
            HeaderValue parsed = HeaderValue.parse(";" + item);
            if (parsed != null) {
                parsed.parameters().forEach(preferred::putIfAbsent);
            }
        }
        items(headers, "Accept")
                .forEach(item -> Optional.ofNullable(MediaType.parse(item)).ifPresent(accepted::add));
    }

    private static List<String> items(Headers headers, String name) {
        return Objects.requireNonNullElse(HeaderValue.split(String.join(",", headers.all(name)), ','), List.of());
    }

    String code() {
        return preferred.getOrDefault("code", "");
    }

    OptionalInt status() {
        String code = code();
        return code.matches("[2-5][0-9][0-9]") ? OptionalInt.of(Integer.parseInt(code)) : OptionalInt.empty();
    }

    String exampleName() {
        return preferred.getOrDefault("example", "");
    }

    boolean acceptsPartOf(MediaType range) {
        return accepted.stream().anyMatch(type -> range.includes(type) && quality(type) > 0);
    }

    /** Returns how much the client wants a type, from 0 to 1. The narrowest range that holds it decides. */
    double quality(MediaType type) {
        return accepted.stream()
                .filter(range -> range.includes(type))
                .max(Comparator.comparingInt(MediaType::specificity))
                .map(range -> range.parameters().getOrDefault("q", "1"))
                .map(q -> q.matches("[01](\\.[0-9]{0,3})?") ? Double.parseDouble(q) : 1)
                .orElse(accepted.isEmpty() ? 1.0 : 0.0);
    }
}
