package io.openapivalidation.spring;

import io.openapivalidation.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the operations that a controller's path has the shape of. */
final class OperationIndex {
    /** An operation whose path is the end of a controller's, and what the controller has before it. */
    private record Candidate(Operation operation, Shape prefix) {}

    private final Map<Shape, List<Operation>> byShape = new HashMap<>();
    private final Mount mount;

    OperationIndex(List<Operation> operations, Mount mount) {
        this.mount = mount;
        operations.forEach(operation -> byShape.computeIfAbsent(Shape.of(operation.path()), shape -> new ArrayList<>())
                .add(operation));
    }

    List<Operation> find(Mapping mapping) {
        return mount.spellingsOf(mapping.pattern()).stream()
                .flatMap(path -> candidates(path, mapping))
                .filter(candidate -> candidate.operation().basePaths().stream()
                        .map(Shape::of)
                        .anyMatch(candidate.prefix()::overlaps))
                .map(Candidate::operation)
                .distinct()
                .toList();
    }

    /** Returns the base path under which most of these controllers would have an operation. */
    Optional<String> likelyBasePath(List<Mapping> mappings) {
        Map<Shape, Long> votes = mappings.stream()
                .flatMap(mapping -> candidates(mount.servletPath() + mapping.pattern(), mapping))
                .filter(candidate -> !candidate.operation().path().equals("/"))
                .collect(Collectors.groupingBy(Candidate::prefix, LinkedHashMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(best -> best.getKey().toString());
    }

    private Stream<Candidate> candidates(String path, Mapping mapping) {
        Shape shape = Shape.of(path);
        return IntStream.rangeClosed(0, shape.size())
                .boxed()
                .flatMap(split -> withPath(shape.tail(split)).stream()
                        .filter(operation -> mapping.takes(operation.method()))
                        .map(operation -> new Candidate(operation, shape.head(split))));
    }

    /** The path "/" is the base path, with its slash or without. */
    private List<Operation> withPath(Shape path) {
        return byShape.getOrDefault(path.segments().equals(List.of("")) ? Shape.of("/") : path, List.of());
    }
}
