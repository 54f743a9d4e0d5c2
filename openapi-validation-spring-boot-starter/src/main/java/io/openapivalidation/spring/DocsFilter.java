package io.openapivalidation.spring;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.ui.SwaggerUiSite;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.web.filter.OncePerRequestFilter;

/** Serves Swagger UI for each document that has {@code docs.enabled}. "Try it out" goes to this application. */
final class DocsFilter extends OncePerRequestFilter implements SmartInitializingSingleton {
    private final Supplier<Specs> specs;
    private volatile Map<String, SwaggerUiSite> sites = Map.of();

    DocsFilter(Supplier<Specs> specs) {
        this.specs = specs;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Map<String, SwaggerUiSite> byPath = new HashMap<>();
        for (Spec spec : specs.get().all()) {
            OpenApiValidationProperties.DocsSettings docs = spec.properties().docs();
            if (docs.enabled()) {
                String path = docs.path() != null ? docs.path() : "/docs/" + spec.name();
                byPath.put(BasePaths.normalize(path), site(spec));
            }
        }
        sites = byPath;
    }

    private static SwaggerUiSite site(Spec spec) {
        DocumentFiles files = DocumentFiles.of(spec.validator().document());
        try {
            return new SwaggerUiSite(
                    files,
                    files.root().get("info").text("title", "API"),
                    spec.properties().docs().tryItOut(),
                    true);
        } catch (IllegalStateException e) {
            throw new SetupException(
                    String.valueOf(e.getMessage()), "Add it, or set " + spec.prefix() + ".docs.enabled=false.", e);
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = ServletRequestView.pathOf(request).inContext();
        if (request.getMethod().equals("GET") || request.getMethod().equals("HEAD")) {
            for (Map.Entry<String, SwaggerUiSite> site : sites.entrySet()) {
                if (path.equals(site.getKey())) {
                    response.sendRedirect(
                            path.substring(path.lastIndexOf('/') + 1) + "/"); // The page's links are relative.
                    return;
                }
                Optional<Response> file = path.startsWith(site.getKey() + "/")
                        ? site.getValue().get(path.substring(site.getKey().length() + 1))
                        : Optional.empty();
                if (file.isPresent()) {
                    file.get().headers().forEach(response::setHeader);
                    response.getOutputStream().write(((Body.Bytes) file.get().body()).array());
                    return;
                }
            }
        }
        chain.doFilter(request, response);
    }
}
