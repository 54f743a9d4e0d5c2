package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * With Spring's API versioning, one path such as {@code /shop/{version}/items} leads to a method for each version, and fits the
 * documents of all of them. This keeps each method to the operations of its own version.
 */
final class VersionedMappings {
    private VersionedMappings() {}

    /** Returns those of the operations that Spring would give to this mapping and not to one of the others. */
    static List<Operation> served(ControllerMapping mapping, List<Operation> byShape, List<ControllerMapping> all) {
        ApiVersion own = versionOf(mapping).orElse(null);
        List<ApiVersion> others = byShape.isEmpty()
                ? List.of()
                : all.stream()
                        .filter(other -> other.version() != null
                                && other.pattern().equals(mapping.pattern())
                                && byShape.stream().anyMatch(operation -> other.takes(operation.method())))
                        .flatMap(other -> versionOf(other).stream())
                        .toList();
        if (others.isEmpty()) {
            return byShape;
        }
        List<Operation> exact = byShape.stream()
                .filter(operation -> ApiVersion.of(operation, mapping)
                        .map(documented -> gets(mapping, own, documented, others))
                        .orElse(true))
                .toList();
        // Version 1.1 of a method is described by the document of version 1.
        return !exact.isEmpty() || own == null
                ? exact
                : byShape.stream()
                        .filter(operation ->
                                ApiVersion.of(operation, mapping).orElseThrow().major() == own.major())
                        .toList();
    }

    /** The highest version that is not above the requested one gets the request, if it is that version or ends in a plus. */
    private static boolean gets(
            ControllerMapping mapping, @Nullable ApiVersion own, ApiVersion requested, List<ApiVersion> all) {
        ApiVersion highest = all.stream()
                .filter(version -> version.compareTo(requested) <= 0)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return Objects.equals(own, highest)
                && (own == null
                        || own.equals(requested)
                        || String.valueOf(mapping.version()).endsWith("+"));
    }

    private static Optional<ApiVersion> versionOf(ControllerMapping mapping) {
        return Optional.ofNullable(mapping.version()).flatMap(ApiVersion::parse);
    }

    /** Of the operations of one method, returns that of the highest version that is not above the one in the path. */
    static Operation choose(List<Operation> operations, ControllerMapping mapping, Map<?, ?> pathVariables) {
        List<ApiVersion> documented = operations.stream()
                .flatMap(operation -> ApiVersion.of(operation, mapping).stream())
                .toList();
        // Another variable, such as a tenant's name, may look like a version too.
        Optional<ApiVersion> requested = PathShape.variableNames(mapping.pattern()).stream()
                .flatMap(name -> ApiVersion.parse(String.valueOf(pathVariables.get(name))).stream())
                .min(Comparator.comparing(
                        version -> documented.stream().noneMatch(known -> known.major() == version.major())));
        return operations.stream()
                .filter(operation -> requested.isPresent()
                        && ApiVersion.of(operation, mapping)
                                .filter(version -> version.compareTo(requested.get()) <= 0)
                                .isPresent())
                .max(Comparator.comparing(
                        operation -> ApiVersion.of(operation, mapping).orElseThrow()))
                .orElse(operations.get(0));
    }
}
