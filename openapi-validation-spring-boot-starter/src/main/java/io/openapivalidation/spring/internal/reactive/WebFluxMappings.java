package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.spring.internal.controller.ControllerMapping;
import io.openapivalidation.spring.internal.controller.DocumentRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.result.method.RequestMappingInfo;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;

/** Lists the controller methods that WebFlux has mapped, and maps more. */
final class WebFluxMappings {
    private static final String CONTROLLERS = "requestMappingHandlerMapping";
    private static final String GATEWAY = "routePredicateHandlerMapping";

    private WebFluxMappings() {}

    static List<ControllerMapping> allIn(ApplicationContext context) {
        List<ControllerMapping> all = new ArrayList<>();
        for (RequestMappingInfoHandlerMapping mappings :
                context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
            mappings.getHandlerMethods().forEach((info, handler) -> {
                Set<String> methods = info.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .collect(Collectors.toCollection(TreeSet::new));
                info.getPatternsCondition()
                        .getPatterns()
                        .forEach(pattern -> all.add(new ControllerMapping(
                                handler, pattern.getPatternString(), methods, ControllerMapping.versionOf(info))));
            });
        }
        return all;
    }

    /** Router functions and a gateway's routes serve operations too, and do not say which. */
    static boolean areAllThatServe(ApplicationContext context) {
        return context.getBeanNamesForType(RouterFunction.class).length == 0 && !context.containsBean(GATEWAY);
    }

    static DocumentRoutes.Mapper mapperOf(ApplicationContext context) {
        return (patterns, httpMethod, bean, method) -> {
            RequestMappingHandlerMapping mappings = context.getBean(CONTROLLERS, RequestMappingHandlerMapping.class);
            RequestMappingInfo.BuilderConfiguration options = new RequestMappingInfo.BuilderConfiguration();
            options.setPatternParser(mappings.getPathPatternParser());
            options.setContentTypeResolver(mappings.getContentTypeResolver());
            mappings.registerMapping(
                    RequestMappingInfo.paths(patterns)
                            .methods(httpMethod)
                            .options(options)
                            .build(),
                    bean,
                    method);
        };
    }

    static @Nullable String matchedPattern(ServerWebExchange exchange) {
        return exchange.getAttributes().get(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
                        instanceof PathPattern pattern
                ? pattern.getPatternString()
                : null;
    }

    /** Returns the beans in the order in which the dispatcher asks them. */
    static <T> List<T> sorted(ApplicationContext context, Class<T> type) {
        List<T> beans = new ArrayList<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type, true, false)
                .values());
        AnnotationAwareOrderComparator.sort(beans);
        return List.copyOf(beans);
    }
}
