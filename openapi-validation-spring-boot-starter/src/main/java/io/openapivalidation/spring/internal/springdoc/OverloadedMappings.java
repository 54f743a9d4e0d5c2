package io.openapivalidation.spring.internal.springdoc;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Controller methods that share a path and a method, and that Spring tells apart by {@code params}. springdoc merges them into one operation. */
final class OverloadedMappings {
    private OverloadedMappings() {}

    /** Returns the names of the parameters that choose among such methods. */
    static Set<String> choosingParameters(ApplicationContext context) {
        Set<String> names = new HashSet<>();
        for (String bean : context.getBeanNamesForAnnotation(Controller.class)) {
            MethodIntrospector.MetadataLookup<RequestMapping> lookup =
                    method -> AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
            MethodIntrospector.selectMethods(ClassUtils.getUserClass(requireNonNull(context.getType(bean))), lookup)
                    .values()
                    .stream()
                    .collect(Collectors.groupingBy(
                            mapping -> List.of(List.of(mapping.path()), List.of(mapping.method()))))
                    .values()
                    .stream()
                    .filter(overloads -> overloads.size() > 1)
                    .flatMap(List::stream)
                    .flatMap(mapping -> Stream.of(mapping.params()))
                    .forEach(condition -> names.add(condition.replace("!", "").split("=", 2)[0]));
        }
        return names;
    }
}
