package io.openapivalidation.spring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/**
 * One path of one controller method.
 *
 * @param handler the method
 * @param pattern the path, as Spring has it
 * @param methods the HTTP methods; empty for all
 */
record Mapping(HandlerMethod handler, String pattern, Set<String> methods) {
    private static final List<String> INFRASTRUCTURE =
            List.of("org.springframework.boot.", "org.springframework.web.", "org.springdoc.");

    static List<Mapping> allIn(ApplicationContext context) {
        List<Mapping> all = new ArrayList<>();
        for (RequestMappingInfoHandlerMapping mappings :
                context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
            mappings.getHandlerMethods().forEach((info, handler) -> {
                Set<String> methods = info.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .collect(Collectors.toCollection(TreeSet::new));
                info.getPatternValues().forEach(pattern -> all.add(new Mapping(handler, pattern, methods)));
            });
        }
        all.sort(Comparator.comparing(Mapping::toString));
        return all;
    }

    /** Returns whether the method is Actuator's, the error page, API docs, or Spring's own answer to OPTIONS. */
    static boolean isInfrastructure(HandlerMethod handler) {
        Class<?> type = handler.getBeanType();
        // ErrorController has moved between Boot's lines, so it goes by its simple name.
        return INFRASTRUCTURE.stream().anyMatch(type.getName()::startsWith)
                || ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .anyMatch(face -> face.getSimpleName().equals("ErrorController"));
    }

    static String nameOf(HandlerMethod handler) {
        return handler.getBeanType().getSimpleName() + "." + handler.getMethod().getName();
    }

    boolean takes(String method) {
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
