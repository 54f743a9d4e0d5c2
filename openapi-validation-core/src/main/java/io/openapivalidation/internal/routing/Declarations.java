package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.tree.Node;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an operation's path parameters say that bears on how its path is matched.
 *
 * @param matrix the variables whose style gives them a leading semicolon
 * @param label the variables whose style gives them a leading dot
 * @param spans the variables that are marked as taking several segments
 */
public record Declarations(Set<String> names, Set<String> matrix, Set<String> label, Map<String, SegmentCount> spans) {
    public static final Declarations NONE = new Declarations(Set.of(), Set.of(), Set.of(), Map.of());

    /** The extensions by which GitHub's and Azure's documents let a value hold slashes. */
    public static final List<String> MULTI_SEGMENT_MARKS = List.of("x-multi-segment", "x-ms-skip-url-encoding");

    /** Takes Parameter Objects of any location, and the variables that the user knows to take any number of segments. */
    public static Declarations of(Collection<Node> parameters, Set<String> catchAll) {
        Map<String, SegmentCount> spans = new HashMap<>();
        names(parameters, parameter -> MULTI_SEGMENT_MARKS.stream().anyMatch(parameter::isTrue))
                .forEach(name -> spans.put(name, SegmentCount.ONE_OR_MORE));
        catchAll.forEach(name -> spans.put(name, SegmentCount.ANY));
        return new Declarations(
                names(parameters, parameter -> true),
                names(parameters, parameter -> parameter.text("style", "").equals("matrix")),
                names(parameters, parameter -> parameter.text("style", "").equals("label")),
                spans);
    }

    private static Set<String> names(Collection<Node> parameters, Predicate<Node> wanted) {
        return parameters.stream()
                .filter(parameter -> parameter.text("in", "").equals("path") && wanted.test(parameter))
                .map(parameter -> parameter.text("name", ""))
                .collect(Collectors.toSet());
    }

    SegmentCount spanOf(Placeholder placeholder) {
        SegmentCount own = placeholder.segments().isEmpty() ? placeholder.span() : SegmentCount.ONE_OR_MORE;
        SegmentCount marked = spans.getOrDefault(placeholder.name(), SegmentCount.ONE);
        return marked.compareTo(own) > 0 ? marked : own;
    }
}
