package io.openapivalidation.spring.internal.controller;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * One path of one controller method.
 *
 * @param handler the method
 * @param pattern the path, as Spring has it
 * @param methods the HTTP methods; empty for all
 * @param version the API version that it is for, with a plus if it takes later ones too; null for any
 */
public record ControllerMapping(
        HandlerMethod handler,
        String pattern,
        Set<String> methods,
        @Nullable String version) {
    private static final Pattern INFRASTRUCTURE = Pattern.compile(
            "org\\.springframework\\.(boot|web)\\.|org\\.springdoc\\.(api|core|webmvc|webflux|ui|scalar|ai)\\.");

    /** Returns the version of a {@code RequestMappingInfo} of either web stack. Spring has had versions since Framework 7. */
    public static @Nullable String versionOf(Object mappingInfo) {
        Method getter = ReflectionUtils.findMethod(mappingInfo.getClass(), "getVersionCondition");
        // Only the condition's text, as in "[1.2+]", still has the plus.
        String text = getter == null
                ? ""
                : String.valueOf(ReflectionUtils.invokeMethod(getter, mappingInfo))
                        .replaceAll("[\\[\\]]", "");
        return text.isEmpty() ? null : text;
    }

    /** Returns whether the method is Actuator's, the error page, API docs, or Spring's own answer to OPTIONS. */
    public static boolean isInfrastructure(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        // ErrorController has moved between Boot's lines, so it goes by its simple name.
        return INFRASTRUCTURE.matcher(type.getName()).lookingAt()
                || ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .anyMatch(face -> face.getSimpleName().equals("ErrorController"));
    }

    static String nameOf(HandlerMethod handler) {
        return handler.getBeanType().getSimpleName() + "." + handler.getMethod().getName();
    }

    public boolean takes(String method) {
        return methods.isEmpty() || methods.contains(method) || (method.equals("HEAD") && methods.contains("GET"));
    }

    /** Returns whether the path ends in a variable that takes any number of segments, as {@code {*file}} does. */
    boolean spansSegments() {
        return pattern.contains("{*");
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
