package io.openapivalidation.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The header lines of a message, in order. Names match in any letter case. Immutable and thread-safe. */
public final class Headers {
    private final String[] namesAndValues;

    Headers(List<String> namesAndValues) {
        this.namesAndValues = namesAndValues.toArray(new String[0]);
    }

    /** Returns the value of each line with this name; empty if there is none. */
    public List<String> all(String name) {
        List<String> values = List.of();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (!namesAndValues[i].equalsIgnoreCase(name)) {
                continue;
            }
            if (values.isEmpty()) {
                values = List.of(namesAndValues[i + 1]);
            } else {
                values = values instanceof ArrayList ? values : new ArrayList<>(values);
                values.add(namesAndValues[i + 1]);
            }
        }
        return values.size() > 1 ? Collections.unmodifiableList(values) : values;
    }

    /** Returns the value of the first line with this name. */
    public Optional<String> first(String name) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i].equalsIgnoreCase(name)) {
                return Optional.of(namesAndValues[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** Gives the name and value of each line to {@code action}, in order. */
    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            action.accept(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Headers that && Arrays.equals(namesAndValues, that.namesAndValues);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(namesAndValues);
    }

    /** Returns the names alone: values may be credentials. */
    @Override
    public String toString() {
        StringJoiner names = new StringJoiner(", ", "Headers[", "]");
        forEach((name, value) -> names.add(name));
        return names.toString();
    }
}
