package io.openapivalidation.spring.internal.controller;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.spring.OpenApiOperation;
import io.openapivalidation.spring.OpenApiValidationAutoConfiguration;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMethod;

/** Maps controller methods with the path and method of their operation. */
public final class DocumentRoutes {
    /** Adds a mapping to the handler mapping of Spring MVC or of WebFlux. */
    public interface Mapper {
        void map(String[] patterns, RequestMethod httpMethod, String bean, Method method);
    }

    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidationAutoConfiguration.class);
    private static final Pattern CLASS_AND_METHOD = Pattern.compile("([\\w$]+(?:\\.[\\w$]+)*)@([\\w$]+)");

    private final ApplicationContext context;
    private final ControllerPrefixes prefixes;
    private final Mapper mapper;
    private final List<Operation> operations;

    public DocumentRoutes(
            ApplicationContext context, ConfiguredDocuments specs, ControllerPrefixes prefixes, Mapper mapper) {
        this.mapper = mapper;
        this.context = context;
        this.prefixes = prefixes;
        this.operations = specs.all().stream()
                .filter(spec -> spec.properties().routing().enabled())
                .flatMap(spec -> spec.validator().operations().stream())
                .toList();
    }

    public void register() {
        Set<Operation> mapped = new HashSet<>();
        for (String bean : context.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> type = ClassUtils.getUserClass(requireNonNull(context.getType(bean)));
            MethodIntrospector.MetadataLookup<OpenApiOperation> lookup =
                    method -> AnnotatedElementUtils.findMergedAnnotation(method, OpenApiOperation.class);
            MethodIntrospector.selectMethods(type, lookup)
                    .forEach((method, annotation) -> mapped.addAll(registerMarked(annotation.value(), bean, method)));
        }
        for (Operation operation : operations) {
            Matcher name = CLASS_AND_METHOD.matcher(operation.id());
            if (!mapped.contains(operation) && name.matches()) {
                registerNamed(operation, name.group(1), name.group(2));
            }
        }
    }

    /** An id that several documents have is mapped for each, as for two versions of an API. */
    private List<Operation> registerMarked(String id, String bean, Method method) {
        String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
        if (operations.isEmpty()) {
            LOG.warn("{} has @OpenApiOperation but is not mapped: set openapi.validation.routing.enabled=true.", name);
            return List.of();
        }
        List<Operation> named = operations.stream()
                .filter(operation -> operation.id().equals(id))
                .toList();
        if (named.isEmpty()) {
            throw new SetupException(
                    "@OpenApiOperation on " + name + " names the operation " + id + ", which the document lacks"
                            + Wording.advice(
                                    id, operations.stream().map(Operation::id).toList()),
                    "Correct the operationId in the annotation or in the document.");
        }
        named.forEach(operation -> map(operation, bean, method));
        return named;
    }

    /** The name is looked for among the controllers, so a document cannot load a class or expose another bean. */
    private void registerNamed(Operation operation, String className, String methodName) {
        List<Runnable> found = new ArrayList<>();
        for (String bean : context.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> type = ClassUtils.getUserClass(requireNonNull(context.getType(bean)));
            if (List.of(type.getName(), String.valueOf(type.getCanonicalName()), type.getSimpleName())
                    .contains(className)) {
                ReflectionUtils.MethodFilter wanted = method -> method.getName().equals(methodName);
                MethodIntrospector.selectMethods(type, wanted)
                        .forEach(method -> found.add(() -> map(operation, bean, method)));
            }
        }
        if (found.size() != 1) {
            throw new SetupException(
                    "The operationId " + operation.id() + " names " + (found.isEmpty() ? "no" : "more than one")
                            + " controller method.",
                    "Make " + className + " a @RestController with exactly one method called " + methodName
                            + ", or correct the operationId.");
        }
        found.get(0).run();
    }

    private void map(Operation operation, String bean, Method method) {
        String[] patterns = operation.basePaths().stream()
                .flatMap(base -> operation.path().equals("/") && !base.isEmpty()
                        ? Stream.of(base, base + "/")
                        : Stream.of(base + operation.path()))
                .map(prefixes::patternOf)
                .distinct()
                .toArray(String[]::new);
        try {
            mapper.map(patterns, RequestMethod.valueOf(operation.method()), bean, method);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new SetupException(
                    "Spring cannot map " + operation.method() + " " + operation.path() + " for " + operation.id() + ": "
                            + e.getMessage(),
                    "Leave one mapping for this operation, or map it by hand with @RequestMapping.",
                    e);
        }
    }
}
