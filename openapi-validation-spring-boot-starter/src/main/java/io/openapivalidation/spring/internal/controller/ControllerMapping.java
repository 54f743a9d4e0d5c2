package io.openapivalidation.spring.internal.controller;

import java.util.List;
import java.util.Set;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * One path of one controller method.
 *
 * @param handler the method
 * @param pattern the path, as Spring has it
 * @param methods the HTTP methods; empty for all
 */
public record ControllerMapping(HandlerMethod handler, String pattern, Set<String> methods) {
    private static final List<String> INFRASTRUCTURE =
            List.of("org.springframework.boot.", "org.springframework.web.", "org.springdoc.");

    /** Returns whether the method is Actuator's, the error page, API docs, or Spring's own answer to OPTIONS. */
    public static boolean isInfrastructure(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        // ErrorController has moved between Boot's lines, so it goes by its simple name.
        return INFRASTRUCTURE.stream().anyMatch(type.getName()::startsWith)
                || ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .anyMatch(face -> face.getSimpleName().equals("ErrorController"));
    }

    static String nameOf(HandlerMethod handler) {
        return handler.getBeanType().getSimpleName() + "." + handler.getMethod().getName();
    }

    public boolean takes(String method) {
        return methods.isEmpty() || methods.contains(method) || (method.equals("HEAD") && methods.contains("GET"));
    }

    /** Returns the start of the path that has no variable or wildcard. */
    String literalPrefix() {
        return pattern.replaceFirst("[{*?].*", "");
    }

    @Override
    public String toString() {
        return (methods.isEmpty() ? "" : String.join(",", methods) + " ") + pattern + " (" + nameOf(handler) + ")";
    }
}
