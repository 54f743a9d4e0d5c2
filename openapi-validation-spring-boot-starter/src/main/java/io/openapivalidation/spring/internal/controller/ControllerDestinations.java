package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.Destination;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Turns what a handler mapping of either web stack has found into the operation that is served there. */
public final class ControllerDestinations {
    private ControllerDestinations() {}

    /** Takes the pattern and the variables that the mapping has left in its attributes. */
    public static Destination of(
            Controllers controllers,
            HandlerMethod handler,
            String method,
            @Nullable Object pattern,
            @Nullable Object variables) {
        if (ControllerMapping.isInfrastructure(handler)) {
            return Destination.of(Destination.Kind.EXEMPT);
        }
        Map<?, ?> values = variables instanceof Map<?, ?> map ? map : Map.of();
        for (Controllers.Binding binding : controllers.bindings(handler, pattern)) {
            for (String documented : List.of(method, method.replace("HEAD", "GET"))) {
                List<Operation> operations = binding.operations().stream()
                        .filter(operation ->
                                binding.named() || operation.method().equals(documented))
                        .toList();
                if (!operations.isEmpty()) {
                    Operation operation = VersionedMappings.choose(operations, binding.mapping(), values);
                    return new Destination(
                            binding.named() || binding.mapping().spansSegments()
                                    ? Destination.Kind.NAMED
                                    : Destination.Kind.MATCHED,
                            operation,
                            pathValues(operation, binding, values),
                            binding.arguments());
                }
            }
        }
        return Destination.of(Destination.Kind.OTHER);
    }

    /** Pairs Spring's variables with the document's: by position from the right, or by name if the paths are unalike. */
    private static Map<String, String> pathValues(
            Operation operation, Controllers.Binding binding, Map<?, ?> variables) {
        List<String> wanted = PathShape.variableNames(PathShape.pathOf(operation));
        List<String> mapped = PathShape.variableNames(binding.mapping().pattern());
        boolean byName = binding.named() && mapped.containsAll(wanted);
        Map<String, String> values = new HashMap<>();
        for (int i = Math.max(0, wanted.size() - mapped.size()); i < wanted.size(); i++) {
            Object value = variables.get(byName ? wanted.get(i) : mapped.get(i + mapped.size() - wanted.size()));
            boolean spans = binding.mapping().spansSegments() && i == wanted.size() - 1;
            values.put(
                    wanted.get(i),
                    spans ? withoutLeadingSlash(Objects.toString(value, "")) : Objects.toString(value, ""));
        }
        return values;
    }

    /** In a document, the slash stands before the variable. One that takes no segment keeps it, so as not to count as missing. */
    private static String withoutLeadingSlash(String segments) {
        return segments.length() < 2 ? "/" : segments.substring(1);
    }

    /** Returns the {@code uri} tag that Spring's metrics would give a request for this operation. */
    public static String patternOf(
            Operation operation, RequestPath path, Controllers controllers, ControllerPrefixes prefixes) {
        return controllers
                .controllerOf(operation)
                .map(ControllerMapping::pattern)
                .orElseGet(() -> prefixes.patternOf(basePathOf(operation, path) + operation.path()));
    }

    private static String basePathOf(Operation operation, RequestPath path) {
        return operation.basePaths().stream()
                .filter(base -> path.spellings().stream().anyMatch(spelling -> spelling.startsWith(base)))
                .max(Comparator.comparingInt(String::length))
                .orElse(operation.basePaths().stream().findFirst().orElse(""));
    }
}
