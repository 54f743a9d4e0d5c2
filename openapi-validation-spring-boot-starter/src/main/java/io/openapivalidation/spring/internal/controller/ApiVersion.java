package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A version of an API as Spring's default parser reads it, to which {@code v2}, {@code 2} and {@code 2.0} are the same. */
public record ApiVersion(int major, int minor, int patch) implements Comparable<ApiVersion> {
    private static final Pattern TEXT =
            Pattern.compile("[^0-9]*+0*([0-9]{1,9})(?:\\.0*([0-9]{1,9}))?(?:\\.0*([0-9]{1,9}))?\\+?");
    private static final Comparator<ApiVersion> ORDER = Comparator.comparingInt(ApiVersion::major)
            .thenComparingInt(ApiVersion::minor)
            .thenComparingInt(ApiVersion::patch);

    static Optional<ApiVersion> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new ApiVersion(number(parts.group(1)), number(parts.group(2)), number(parts.group(3))))
                : Optional.empty();
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** Returns the version that an operation's path has where a controller's has a variable. */
    static Optional<ApiVersion> of(Operation operation, ControllerMapping mapping) {
        List<String> literals = PathShape.of(mapping.pattern()).segments();
        return Stream.concat(operation.basePaths().stream(), Stream.of(operation.path()))
                .flatMap(path -> PathShape.of(path).segments().stream())
                .filter(segment -> !literals.contains(segment))
                .flatMap(segment -> parse(segment).stream())
                .findFirst();
    }

    @Override
    public int compareTo(ApiVersion other) {
        return ORDER.compare(this, other);
    }
}
