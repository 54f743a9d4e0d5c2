package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.spring.internal.binding.CombinedBinding;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** What start-up has found: which controller serves which operation, and what is left over on either side. Immutable. */
public final class Controllers implements ApplicationRoutes {
    /**
     * A mapping and the operations that it serves.
     *
     * @param named whether its annotation names an operation that its path does not lead to
     * @param arguments how it reads a request
     */
    public record Binding(
            ControllerMapping mapping,
            String controller,
            List<Operation> operations,
            boolean named,
            ControllerBinding arguments) {}

    private final OperationIndex index;
    private final Map<Method, List<Binding>> bindings = new LinkedHashMap<>();
    private final Map<Operation, List<Binding>> served = new HashMap<>();
    private final Map<Operation, ControllerBinding> arguments = new HashMap<>();
    private final Set<Operation> boundInSeveralWays = new HashSet<>();
    private final Map<Operation, AnnotatedPolicy> annotatedPolicies = new HashMap<>();
    private final List<ControllerMapping> undocumented = new ArrayList<>();
    private final Set<String> specialPrefixes = new CopyOnWriteArraySet<>();
    private final List<Operation> operations;

    private final boolean complete;

    /**
     * Matches the mappings with the operations.
     *
     * @param complete false if something else serves operations too, such as Jersey or Spring Data REST
     */
    public Controllers(
            ConfiguredDocuments specs,
            List<ControllerMapping> mappings,
            ControllerPrefixes prefixes,
            Function<HandlerMethod, ControllerBinding> argumentsOf,
            boolean complete) {
        this.complete = complete;
        this.operations = specs.all().stream()
                .flatMap(spec -> spec.validator().operations().stream())
                .toList();
        this.index = new OperationIndex(operations, prefixes);
        Map<ControllerMapping, List<Operation>> byShape = new HashMap<>();
        mappings.forEach(
                mapping -> byShape.put(mapping, VersionedMappings.served(mapping, index.find(mapping), mappings)));
        for (ControllerMapping mapping : mappings.stream()
                .sorted(Comparator.comparing(ControllerMapping::toString))
                .toList()) {
            boolean special = ControllerMapping.isInfrastructure(mapping.handler())
                    || bind(mapping, byShape, argumentsOf).named();
            if (special) {
                specialPrefixes.add(prefixes.servletPath() + mapping.literalPrefix());
            }
        }
        served.forEach((operation, all) -> {
            arguments.put(
                    operation,
                    CombinedBinding.of(all.stream().map(Binding::arguments).toList()));
            if (bindingOf(operation).bindsLeniently()
                    && all.stream()
                                    .map(binding -> binding.mapping().handler())
                                    .distinct()
                                    .count()
                            > 1) {
                boundInSeveralWays.add(operation);
            }
        });
    }

    private Binding bind(
            ControllerMapping mapping,
            Map<ControllerMapping, List<Operation>> allByShape,
            Function<HandlerMethod, ControllerBinding> argumentsOf) {
        Optional<AnnotatedPolicy> annotated = AnnotatedPolicy.of(mapping.handler());
        List<Operation> byShape = allByShape.getOrDefault(mapping, List.of());
        String id = annotated.map(AnnotatedPolicy::operationId).orElse("");
        List<Operation> found =
                id.isEmpty() ? SameShapeMappings.served(mapping, allByShape) : List.of(named(id, byShape, mapping));
        Binding binding = new Binding(
                mapping,
                ControllerMapping.nameOf(mapping.handler()),
                found,
                !id.isEmpty() && !found.equals(byShape),
                found.isEmpty() ? ControllerBinding.UNKNOWN : argumentsOf.apply(mapping.handler()));
        if (found.isEmpty() && annotated.isPresent()) {
            throw new SetupException(
                    mapping + " has @ValidateOpenApi, but the document has no operation with that method and path.",
                    "Add the operation to the document, or name it with @ValidateOpenApi(operationId = \"...\")."
                            + index.likelyBasePath(List.of(mapping))
                                    .map(base -> " It would match with openapi.validation.base-path=" + base + ".")
                                    .orElse(""));
        }
        if (found.isEmpty()) {
            undocumented.add(mapping);
        }
        bindings.computeIfAbsent(mapping.handler().getMethod(), method -> new ArrayList<>())
                .add(binding);
        for (Operation operation : found) {
            annotated.ifPresent(present -> mark(operation, present, mapping));
            served.computeIfAbsent(operation, key -> new ArrayList<>()).add(binding);
        }
        return binding;
    }

    private Operation named(String id, List<Operation> byShape, ControllerMapping mapping) {
        return Stream.concat(byShape.stream(), operations.stream())
                .filter(operation -> operation.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        "@ValidateOpenApi on " + mapping + " names the operation " + id + ", which the document lacks"
                                + Wording.advice(
                                        id,
                                        operations.stream().map(Operation::id).toList()),
                        "Correct the operationId in the annotation or in the document."));
    }

    private void mark(Operation operation, AnnotatedPolicy annotated, ControllerMapping mapping) {
        AnnotatedPolicy earlier = annotatedPolicies.putIfAbsent(operation, annotated);
        if (earlier != null && !earlier.checksLike(annotated)) {
            throw new SetupException(
                    mapping + " and " + controllerOf(operation).orElseThrow() + " both serve " + operation.id()
                            + ", and their @ValidateOpenApi annotations differ.",
                    "An operation is checked in one way: make the annotations agree.");
        }
    }

    /** Returns the method's bindings under the path that matched; all of them if Spring's name for that path is not ours. */
    public List<Binding> bindings(HandlerMethod handler, @Nullable Object matchedPattern) {
        List<Binding> all = bindings.getOrDefault(handler.getMethod(), List.of());
        if (all.size() < 2) {
            return all;
        }
        List<Binding> matched = all.stream()
                .filter(binding -> binding.mapping().pattern().equals(matchedPattern))
                .toList();
        return matched.isEmpty() ? all : matched;
    }

    public Optional<ControllerMapping> controllerOf(Operation operation) {
        return Optional.ofNullable(served.get(operation)).map(all -> all.get(0).mapping());
    }

    @Override
    public boolean hasController(Operation operation) {
        return served.containsKey(operation);
    }

    @Override
    public ControllerBinding bindingOf(Operation operation) {
        return arguments.getOrDefault(operation, ControllerBinding.UNKNOWN);
    }

    @Override
    public boolean hasSeveralBindings(Operation operation) {
        return boundInSeveralWays.contains(operation);
    }

    /** Returns whether the path may lead to infrastructure, or to a controller that names its operation. */
    @Override
    public boolean mayOverrideDocument(String path) {
        for (String prefix : specialPrefixes) {
            if (path.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether these are all that serve the application's operations. */
    public boolean areComplete() {
        return complete;
    }

    public Optional<AnnotatedPolicy> annotatedPolicyOf(Operation operation) {
        return Optional.ofNullable(annotatedPolicies.get(operation));
    }

    public List<Operation> operationsWithoutController(ConfiguredDocument spec) {
        return spec.validator().operations().stream()
                .filter(operation -> complete && !spec.generated() && !served.containsKey(operation))
                .toList();
    }

    public List<ControllerMapping> controllersWithoutOperation() {
        return Collections.unmodifiableList(undocumented);
    }
}
