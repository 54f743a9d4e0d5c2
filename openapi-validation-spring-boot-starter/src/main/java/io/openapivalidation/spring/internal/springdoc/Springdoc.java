package io.openapivalidation.spring.internal.springdoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.spring.internal.setup.SetupException;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Has springdoc generate its document in this process, so that it does not matter on which port, or behind which login,
 * {@code /v3/api-docs} is. Its public methods all want a request, and their signatures differ between its versions and web
 * stacks, so this calls the protected ones that they share.
 */
public final class Springdoc {
    private static final String RESOURCE = "org.springdoc.api.AbstractOpenApiResource";
    private static final List<String> GROUP_RESOURCES = List.of(
            "org.springdoc.webmvc.api.MultipleOpenApiResource", "org.springdoc.webflux.api.MultipleOpenApiResource");

    private final ApplicationContext context;
    private final String property;

    /** Takes the name of the {@code spec} property, for messages. */
    public Springdoc(ApplicationContext context, String property) {
        this.context = context;
        this.property = property;
    }

    public static boolean isPresent(@Nullable ClassLoader loader) {
        return ClassUtils.isPresent(RESOURCE, loader);
    }

    /** Returns the document of a group, or of the whole application. */
    public GeneratedDocument document(@Nullable String group) {
        if (!isPresent(context.getClassLoader())) {
            throw new SetupException(
                    property + " asks for springdoc's document, but springdoc is not on the classpath.",
                    "Add springdoc-openapi-starter-webmvc-api or -webflux-api, or set " + property + " to a file.");
        }
        Object resource = group == null ? ofApplication() : ofGroup(group);
        try {
            return GeneratedDocument.correct(generate(resource), OverloadedMappings.choosingParameters(context));
        } catch (ReflectiveOperationException | IOException | RuntimeException e) {
            Throwable cause = e instanceof InvocationTargetException call ? requireNonNullElse(call.getCause(), e) : e;
            throw new SetupException(
                    "springdoc could not generate its document at start-up: " + cause,
                    (cause instanceof LinkageError
                                    ? "Use the version of springdoc that goes with your Spring Boot"
                                    : "If a customizer of yours needs the current request, make it do without")
                            + ", or save the document to a file and set " + property + " to that.",
                    cause);
        }
    }

    private Object ofApplication() {
        Optional<?> whole = beansOf(RESOURCE).findFirst();
        if (whole.isPresent()) {
            return whole.get();
        }
        Map<String, Object> groups = groups();
        if (groups.size() == 1) {
            return groups.values().iterator().next();
        }
        throw groups.isEmpty()
                ? switchedOff()
                : new SetupException(
                        "springdoc has no document of the whole application, only the groups "
                                + Wording.list(groups.keySet(), "and") + ".",
                        "Set " + property
                                + " to springdoc:GROUP for one of them, and openapi.validation.specs.<name>.spec for each further one.");
    }

    private Object ofGroup(String group) {
        Map<String, Object> groups = groups();
        Object resource = groups.get(group);
        if (resource != null) {
            return resource;
        }
        throw groups.isEmpty() && beansOf(RESOURCE).findAny().isEmpty()
                ? switchedOff()
                : new SetupException(
                        "springdoc has no group " + SafeText.name(group) + Wording.advice(group, groups.keySet()),
                        "Correct " + property + ", or declare a GroupedOpenApi of that name.");
    }

    private SetupException switchedOff() {
        return new SetupException(
                "There is no OpenAPI document: springdoc is on the classpath, but switched off.",
                "Set springdoc.api-docs.enabled=true and keep /v3/api-docs private in another way, or set " + property
                        + " to a file. To start without validation, set openapi.validation.enabled=false.");
    }

    private Map<String, Object> groups() {
        Map<String, Object> groups = new TreeMap<>();
        GROUP_RESOURCES.stream().flatMap(this::beansOf).forEach(owner -> {
            if (field(owner, "groupedOpenApiResources") instanceof Map<?, ?> byName) {
                byName.forEach((name, resource) -> groups.put(String.valueOf(name), resource));
            }
        });
        return groups;
    }

    private Stream<?> beansOf(String className) {
        return ClassUtils.isPresent(className, context.getClassLoader())
                ? context
                        .getBeansOfType(ClassUtils.resolveClassName(className, context.getClassLoader()))
                        .values()
                        .stream()
                        .map(bean -> requireNonNullElse(AopProxyUtils.getSingletonTarget(bean), bean))
                : Stream.empty();
    }

    /** Leaves springdoc's cache as it was: its first caller's address must go into the document that it serves. */
    private static String generate(Object resource) throws ReflectiveOperationException {
        Map<?, ?> cache = field(field(resource, "openAPIService"), "cachedOpenAPI") instanceof Map<?, ?> map
                ? map
                : new HashMap<>();
        Set<?> cachedBefore = Set.copyOf(cache.keySet());
        try {
            Method withServer =
                    ReflectionUtils.findMethod(resource.getClass(), "getOpenApi", String.class, Locale.class);
            boolean fresh = cachedBefore.isEmpty();
            Object model = withServer != null
                    ? call(resource, withServer, fresh ? "http://localhost" : null, Locale.getDefault())
                    : call(
                            resource,
                            ReflectionUtils.findMethod(resource.getClass(), "getOpenApi", Locale.class),
                            Locale.getDefault());
            Object json = call(
                    resource, ReflectionUtils.findMethod(resource.getClass(), "writeJsonValue", OpenAPI.class), model);
            return json instanceof byte[] bytes ? new String(bytes, UTF_8) : json.toString();
        } finally {
            cache.keySet().retainAll(cachedBefore);
        }
    }

    private static Object call(Object owner, @Nullable Method method, @Nullable Object... arguments)
            throws ReflectiveOperationException {
        if (method == null) {
            throw new NoSuchMethodException("This version of springdoc is not supported.");
        }
        ReflectionUtils.makeAccessible(method);
        return method.invoke(owner, arguments);
    }

    private static @Nullable Object field(@Nullable Object owner, String name) {
        Field field = owner == null ? null : ReflectionUtils.findField(owner.getClass(), name);
        if (field == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, owner);
    }
}
