package io.openapivalidation.spring.internal.mvc;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceHandlerUtils;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;

/** Boot maps its file handler to every path, so only the handler's own resolvers can tell a file from an unknown path. */
final class StaticFiles implements ResourceResolverChain {
    private final List<ResourceResolver> resolvers;

    private StaticFiles(List<ResourceResolver> resolvers) {
        this.resolvers = resolvers;
    }

    static boolean has(ResourceHttpRequestHandler handler, HttpServletRequest request) {
        if (!(request.getAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE) instanceof String sent)) {
            return false;
        }
        String path = ResourceHandlerUtils.normalizeInputPath(sent);
        return Set.of("GET", "HEAD").contains(request.getMethod())
                && !ResourceHandlerUtils.shouldIgnoreInputPath(path)
                && new StaticFiles(handler.getResourceResolvers())
                                .resolveResource(request, path, handler.getLocations())
                        != null;
    }

    @Override
    public @Nullable Resource resolveResource(
            @Nullable HttpServletRequest request, String path, List<? extends Resource> locations) {
        return resolvers.isEmpty() ? null : resolvers.get(0).resolveResource(request, path, locations, rest());
    }

    @Override
    public @Nullable String resolveUrlPath(String path, List<? extends Resource> locations) {
        return resolvers.isEmpty() ? null : resolvers.get(0).resolveUrlPath(path, locations, rest());
    }

    private StaticFiles rest() {
        return new StaticFiles(resolvers.subList(1, resolvers.size()));
    }
}
