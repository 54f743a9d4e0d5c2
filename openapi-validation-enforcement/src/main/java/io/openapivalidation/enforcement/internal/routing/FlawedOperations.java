package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.document.Issue;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The operations that a filter cannot be trusted with: a flaw of the document hides a part of them, and the application counts
 * on their being enforced. In log-only mode such a part is merely counted as unchecked.
 */
public record FlawedOperations(List<Operation> enforced, List<Operation> secured) {
    private static final int MAX_NAMED = 10;

    public static Optional<FlawedOperations> find(EnforcementOptions options) {
        if (options.validator().flaws().isEmpty()) {
            return Optional.empty();
        }
        CoveredDocument document = new CoveredDocument(options);
        List<Operation> flawed = options.validator().operations().stream()
                .filter(operation -> !operation.flaws().isEmpty())
                .filter(operation -> operation.basePaths().stream()
                                .anyMatch(base -> document.covers(new RequestPath(base + operation.path(), "", "")))
                        || !options.includePaths().isEmpty())
                .toList();
        FlawedOperations found = new FlawedOperations(
                flawed.stream()
                        .filter(operation -> document.plan(operation).holdsBack())
                        .toList(),
                flawed.stream()
                        .filter(operation ->
                                document.plan(operation).security().enforces() && needsHandler(operation, options))
                        .toList());
        return found.enforced.isEmpty() && found.secured.isEmpty() ? Optional.empty() : Optional.of(found);
    }

    /** Where handlers decide who gets in, a misspelled scheme would leave its operation open. */
    private static boolean needsHandler(Operation operation, EnforcementOptions options) {
        return operation.hasSecurityHandler()
                || (options.validator().hasSecurityHandlers()
                        && operation.flaws().stream()
                                .anyMatch(
                                        flaw -> flaw.pointer()
                                                .matches(
                                                        ".*/security/[0-9]+(/[^/]*)?|/(components/securitySchemes|securityDefinitions)/.*")));
    }

    /** Returns a line for each flaw, with the operations that it touches. */
    public String describe() {
        Map<Issue, List<String>> touched = new LinkedHashMap<>();
        Stream.concat(enforced.stream(), secured.stream())
                .distinct()
                .forEach(operation -> operation
                        .flaws()
                        .forEach(flaw -> touched.computeIfAbsent(flaw, key -> new ArrayList<>())
                                .add(SafeText.of(operation.id(), 200))));
        return touched.entrySet().stream()
                .limit(MAX_NAMED)
                .map(flaw -> flaw.getKey() + " It touches " + named(flaw.getValue()) + ".")
                .collect(Collectors.joining(
                        "\n", "", touched.size() > MAX_NAMED ? "\nand " + (touched.size() - MAX_NAMED) + " more" : ""));
    }

    private static String named(List<String> ids) {
        return ids.size() > MAX_NAMED ? ids.size() + " operations, such as " + ids.get(0) : String.join(", ", ids);
    }

    /** Returns the settings that let the application start, each after this prefix. */
    public String remedy(String prefix) {
        Stream<String> modes = enforced.size() > MAX_NAMED
                ? Stream.of(prefix + "mode=log-only")
                : enforced.stream()
                        .map(operation -> prefix + "operations." + keyOf(operation, prefix) + ".mode=log-only");
        return Stream.concat(
                        modes,
                        secured.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        prefix
                                                + "security.mode=log-only, which stops all security handlers from refusing requests"))
                .collect(Collectors.joining(" and "));
    }

    /** Spring Boot's properties take no space in a key, and the starter knows an id by its letters. */
    private static String keyOf(Operation operation, String prefix) {
        return prefix.isEmpty()
                ? SafeText.of(operation.id(), 200)
                : operation.id().replaceAll("[^\\w.]+", " ").strip().replace(' ', '-');
    }
}
