package io.openapivalidation.spring.internal.document;

import io.openapivalidation.http.Response;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.ui.SwaggerUiSite;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Swagger UI for each document that has {@code docs.enabled}. "Try it out" goes to this application. Thread-safe. */
public final class SwaggerUiPages {
    private final Map<String, SwaggerUiSite> sites = new HashMap<>();

    public SwaggerUiPages(ConfiguredDocuments documents) {
        for (ConfiguredDocument document : documents.all()) {
            OpenApiValidationProperties.DocsSettings docs =
                    document.properties().docs();
            if (docs.enabled()) {
                String path = docs.path() != null ? docs.path() : "/docs/" + document.name();
                sites.put(BasePaths.normalize(path), site(document));
            }
        }
    }

    /** Holds if any document has a page. */
    public static final class Enabled implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            OpenApiValidationProperties top = PropertyBinding.topLevel(context.getEnvironment());
            return Stream.concat(Stream.of(top), top.specs().values().stream())
                    .anyMatch(each -> each.docs().enabled());
        }
    }

    private static SwaggerUiSite site(ConfiguredDocument document) {
        DocumentFiles files = DocumentFiles.of(document.validator().document());
        try {
            return new SwaggerUiSite(
                    files,
                    files.root().get("info").text("title", "API"),
                    document.properties().docs().tryItOut(),
                    true);
        } catch (IllegalStateException e) {
            throw new SetupException(
                    String.valueOf(e.getMessage()), "Add it, or set " + document.prefix() + ".docs.enabled=false.", e);
        }
    }

    /** Returns where a page's path without its slash leads, relative to it. The page's own links are relative too. */
    public Optional<String> redirect(String path) {
        return sites.containsKey(path)
                ? Optional.of(path.substring(path.lastIndexOf('/') + 1) + "/")
                : Optional.empty();
    }

    /** Returns, cheaply, whether a path within the context is under a page's. */
    public boolean covers(String path) {
        return sites.keySet().stream().anyMatch(page -> path.startsWith(page + "/"));
    }

    /** Returns the file at a path within the context. It may read a jar. */
    public Optional<Response> file(String path) {
        return sites.entrySet().stream()
                .filter(site -> path.startsWith(site.getKey() + "/"))
                .flatMap(
                        site -> site.getValue().get(path.substring(site.getKey().length() + 1)).stream())
                .findFirst();
    }
}
