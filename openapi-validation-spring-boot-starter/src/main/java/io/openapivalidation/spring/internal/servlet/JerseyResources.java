package io.openapivalidation.spring.internal.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.spring.ValidateOpenApi;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What can be learned about an application's Jersey without linking to it. */
public final class JerseyResources {
    private static final String CONFIGURATION = "org.glassfish.jersey.server.ResourceConfig";

    private JerseyResources() {}

    public static boolean exist(ApplicationContext context) {
        return ClassUtils.isPresent(CONFIGURATION, context.getClassLoader())
                && context.getBeanNamesForType(configurationType(context), true, false).length > 0;
    }

    private static Class<?> configurationType(ApplicationContext context) {
        return ClassUtils.resolveClassName(CONFIGURATION, context.getClassLoader());
    }

    /** Returns the order of Jersey's filter, which answers requests itself; empty if Jersey is a servlet or absent. */
    static OptionalInt filterOrder(ApplicationContext context) {
        Binder binder = Binder.get(context.getEnvironment());
        return exist(context)
                        && binder.bind("spring.jersey.type", String.class)
                                .orElse("")
                                .equalsIgnoreCase("filter")
                ? OptionalInt.of(
                        binder.bind("spring.jersey.filter.order", Integer.class).orElse(0))
                : OptionalInt.empty();
    }

    /** Stops start-up for an annotation that would be ignored. */
    static void refuseAnnotations(ApplicationContext context) {
        if (!exist(context)) {
            return;
        }
        for (Object configuration :
                context.getBeansOfType(configurationType(context)).values()) {
            Stream.concat(
                            components(configuration, "getClasses").map(type -> (Class<?>) type),
                            components(configuration, "getInstances").map(ClassUtils::getUserClass))
                    .filter(type -> Stream.concat(Stream.of(type), Stream.of(type.getMethods()))
                            .anyMatch(element -> AnnotatedElementUtils.hasAnnotation(element, ValidateOpenApi.class)))
                    .findFirst()
                    .ifPresent(type -> {
                        throw new SetupException(
                                type.getSimpleName() + " is a Jersey resource, where @ValidateOpenApi has no effect.",
                                "Remove the annotation, and set openapi.validation.operations.<operationId>.mode instead.");
                    });
        }
    }

    private static Stream<?> components(Object configuration, String getter) {
        Method method = requireNonNull(ReflectionUtils.findMethod(configuration.getClass(), getter));
        return ((Collection<?>) requireNonNull(ReflectionUtils.invokeMethod(method, configuration))).stream();
    }
}
