package io.openapivalidation.spring.internal.mvc;

import io.openapivalidation.spring.internal.controller.ControllerMapping;
import io.openapivalidation.spring.internal.controller.DocumentRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Lists the controller methods that Spring MVC has mapped, and maps more. */
final class MvcMappings {
    private MvcMappings() {}

    static DocumentRoutes.Mapper mapperOf(ApplicationContext context) {
        return (patterns, httpMethod, bean, method) -> {
            RequestMappingHandlerMapping mappings =
                    context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
            mappings.registerMapping(
                    RequestMappingInfo.paths(patterns)
                            .methods(httpMethod)
                            .options(mappings.getBuilderConfiguration())
                            .build(),
                    bean,
                    method);
        };
    }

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
