package io.openapivalidation.release;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares lines of the form {@code subject: fact}. Most facts offer something to a program, and must stay. One that begins
 * with {@link #DEMAND} asks something of it, such as an abstract method or a required option: it may go, but must not be new.
 */
final class Facts {
    static final String DEMAND = "demands ";

    private Facts() {}

    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Set<String> subjects = released.stream().map(Facts::subject).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !isDemand(line) && !current.contains(line))
                                .map(line -> "lost: " + line),
                        current.stream()
                                .filter(line ->
                                        isDemand(line) && subjects.contains(subject(line)) && !released.contains(line))
                                .map(line -> "new: " + line))
                .distinct()
                .toList();
    }

    private static boolean isDemand(String line) {
        return line.contains(": " + DEMAND);
    }

    private static String subject(String line) {
        return line.split(": ", 2)[0];
    }
}
