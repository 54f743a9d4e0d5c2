package io.openapivalidation.spring.internal.controller;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/**
 * Tells apart the operations that have one method and one shape of path, such as {@code /rpc?action=purge} and {@code /rpc}, or
 * {@code /v/{id}} and {@code /v/{name}}. A controller method must not get a request that was checked as its neighbour's.
 */
final class SameShapeMappings {
    private static final List<String> SAMPLE_VALUES = List.of("1", "a");

    private SameShapeMappings() {}

    /** Returns the operations that fit a mapping best, and those that it can serve and that no other mapping is there for. */
    static List<Operation> served(ControllerMapping mapping, Map<ControllerMapping, List<Operation>> byShape) {
        List<Operation> own = byShape.getOrDefault(mapping, List.of());
        return own.stream()
                .filter(operation -> fitsBest(operation, mapping, own)
                        || (fit(mapping, operation) >= 0
                                && byShape.entrySet().stream()
                                        .noneMatch(other -> other.getValue().contains(operation)
                                                && fitsBest(operation, other.getKey(), other.getValue()))))
                .toList();
    }

    private static boolean fitsBest(Operation operation, ControllerMapping mapping, List<Operation> all) {
        return all.stream()
                .filter(rival -> !rival.equals(operation) && rival.method().equals(operation.method()))
                .allMatch(rival -> fit(mapping, rival) <= fit(mapping, operation));
    }

    /** A condition that the operation does not meet outweighs any likeness of names. */
    private static int fit(ControllerMapping mapping, Operation operation) {
        Request bare = Request.builder(operation.method(), "/").build();
        Set<String> required = operation
                .route(bare, Map.of())
                .validateRequest(bare, Set.of(RequestPart.QUERY, RequestPart.HEADERS))
                .violations()
                .stream()
                .map(violation -> violation.location().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Map<String, List<String>> inKey =
                FormText.decode(operation.path().replaceFirst("^[^?]*\\??", "").replaceFirst("#.*", ""), UTF_8);
        int conditions = conditionsOf(mapping, RequestMapping::params)
                        .mapToInt(condition -> meets(condition, "/request/query/", required, inKey) ? 1 : -1)
                        .sum()
                + conditionsOf(mapping, RequestMapping::headers)
                        .mapToInt(condition -> meets(condition, "/request/header/", required, Map.of()) ? 1 : -1)
                        .sum();
        boolean sameNames = PathShape.variableNames(mapping.pattern())
                .containsAll(PathShape.variableNames(PathShape.pathOf(operation)));
        return 8 * conditions + 2 * agreeingValues(mapping, operation, bare) + (sameNames ? 1 : 0);
    }

    private static Stream<String> conditionsOf(ControllerMapping mapping, Function<RequestMapping, String[]> kind) {
        return Stream.of(
                        mapping.handler().getMethodAnnotation(RequestMapping.class),
                        AnnotatedElementUtils.findMergedAnnotation(
                                mapping.handler().getBeanType(), RequestMapping.class))
                .filter(Objects::nonNull)
                .map(kind)
                .flatMap(Arrays::stream);
    }

    /** Takes a condition such as {@code name}, {@code !name}, {@code name=value} or {@code name!=value}. */
    private static boolean meets(
            String condition, String place, Set<String> required, Map<String, List<String>> inKey) {
        String[] nameAndValue = condition.replace("!", "").split("=", 2);
        List<String> fixed = inKey.getOrDefault(nameAndValue[0], List.of()).stream()
                .filter(value -> !value.startsWith("{"))
                .toList();
        boolean present = inKey.containsKey(nameAndValue[0])
                || required.contains(place + nameAndValue[0].toLowerCase(Locale.ROOT));
        boolean holds = (nameAndValue.length == 1 || fixed.isEmpty()) ? present : fixed.contains(nameAndValue[1]);
        return holds != condition.contains("!");
    }

    /** Counts the sample values on which the mapping's regular expressions and the operation's schemas agree. */
    private static int agreeingValues(ControllerMapping mapping, Operation operation, Request bare) {
        return (int) SAMPLE_VALUES.stream()
                .filter(value -> {
                    Map<String, String> values = PathShape.variableNames(PathShape.pathOf(operation)).stream()
                            .distinct()
                            .collect(Collectors.toMap(name -> name, name -> value));
                    boolean documented = operation
                            .route(bare, values)
                            .validateRequest(bare, Set.of(RequestPart.PATH))
                            .isValid();
                    return documented
                            == PathShape.expressions(mapping.pattern()).stream().allMatch(value::matches);
                })
                .count();
    }
}
