package io.openapivalidation.spring.internal.controller;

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
public final class OperationIndex {
    /** An operation whose path is the end of a controller's, and what the controller has before it. */
    private record Candidate(Operation operation, PathShape prefix) {}

    private final Map<PathShape, List<Operation>> byShape = new HashMap<>();
    private final Map<PathShape, List<Operation>> byShapeWithAnyVersion = new HashMap<>();
    private final ControllerPrefixes prefixes;

    public OperationIndex(List<Operation> operations, ControllerPrefixes prefixes) {
        this.prefixes = prefixes;
        for (Operation operation : operations) {
            PathShape shape = PathShape.of(PathShape.pathOf(operation));
            byShape.computeIfAbsent(shape, key -> new ArrayList<>()).add(operation);
            byShapeWithAnyVersion
                    .computeIfAbsent(shape.withAnyVersion(), key -> new ArrayList<>())
                    .add(operation);
        }
    }

    public List<Operation> find(ControllerMapping mapping) {
        return prefixes.spellingsOf(mapping.pattern()).stream()
                .flatMap(path -> candidates(path, mapping))
                .filter(candidate -> candidate.operation().basePaths().stream()
                        .map(PathShape::of)
                        .anyMatch(candidate.prefix()::overlaps))
                .map(Candidate::operation)
                .distinct()
                .toList();
    }

    /** Returns the base path under which most of these controllers would have an operation. */
    public Optional<String> likelyBasePath(List<ControllerMapping> mappings) {
        Map<PathShape, Long> votes = mappings.stream()
                .flatMap(mapping -> candidates(prefixes.servletPath() + mapping.pattern(), mapping))
                .filter(candidate -> !candidate.operation().path().equals("/"))
                .collect(Collectors.groupingBy(Candidate::prefix, LinkedHashMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(best -> best.getKey().toString());
    }

    private Stream<Candidate> candidates(String path, ControllerMapping mapping) {
        PathShape shape = PathShape.of(path);
        return IntStream.rangeClosed(0, shape.size())
                .boxed()
                .flatMap(split -> Stream.concat(
                                withPath(shape.tail(split)).stream(),
                                mapping.version() == null
                                        ? Stream.empty()
                                        : byShapeWithAnyVersion.getOrDefault(shape.tail(split), List.of()).stream())
                        .distinct()
                        .filter(operation -> mapping.takes(operation.method()))
                        .map(operation -> new Candidate(operation, shape.head(split))));
    }

    /** The path "/" is the base path, with its slash or without. */
    private List<Operation> withPath(PathShape path) {
        return byShape.getOrDefault(path.segments().equals(List.of("")) ? PathShape.of("/") : path, List.of());
    }
}
