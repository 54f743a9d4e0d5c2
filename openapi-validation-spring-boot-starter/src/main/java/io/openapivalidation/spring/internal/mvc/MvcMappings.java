package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.spring.internal.controller.ControllerMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Lists the controller methods that Spring MVC has mapped. */
final class MvcMappings {
    private MvcMappings() {}

    static List<ControllerMapping> allIn(ApplicationContext context) {
        List<ControllerMapping> all = new ArrayList<>();
        for (RequestMappingInfoHandlerMapping mappings :
                context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
            mappings.getHandlerMethods().forEach((info, handler) -> {
                Set<String> methods = info.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .collect(Collectors.toCollection(TreeSet::new));
                info.getPatternValues()
                        .forEach(pattern -> all.add(
                                new ControllerMapping(handler, pattern, methods, ControllerMapping.versionOf(info))));
            });
        }
        return all;
    }
}
