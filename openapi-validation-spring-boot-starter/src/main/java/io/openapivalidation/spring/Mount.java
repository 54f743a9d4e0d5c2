package io.openapivalidation.spring;

import jakarta.servlet.ServletContext;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * Where the controllers' paths start.
 *
 * @param contextPath the application's, or empty
 * @param servletPath the dispatcher servlet's, or empty
 */
record Mount(String contextPath, String servletPath) {

    static Mount of(ServletContext servletContext, Environment environment) {
        String servletPath = Binder.get(environment)
                .bind("spring.mvc.servlet.path", String.class)
                .orElse("");
        return new Mount(servletContext.getContextPath(), servletPath.replaceFirst("/\\*?$", ""));
    }

    /** Returns what a document may call a controller's path. */
    List<String> spellingsOf(String pattern) {
        return List.of(servletPath + pattern, contextPath + servletPath + pattern);
    }

    /** Returns what a controller calls a document's path. */
    String patternOf(String path) {
        for (String prefix : List.of(contextPath + servletPath, servletPath)) {
            if ((path + "/").startsWith(prefix + "/")) {
                return path.substring(prefix.length());
            }
        }
        return path;
    }
}
