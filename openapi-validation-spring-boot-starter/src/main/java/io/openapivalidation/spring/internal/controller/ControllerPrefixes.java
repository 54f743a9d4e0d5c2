package io.openapivalidation.spring.internal.controller;

import java.util.List;

/**
 * Where the controllers' paths start.
 *
 * @param contextPath the application's, or empty
 * @param servletPath the dispatcher servlet's, or empty
 */
public record ControllerPrefixes(String contextPath, String servletPath) {

    /** Returns what a document may call a controller's path. */
    List<String> spellingsOf(String pattern) {
        return List.of(servletPath + pattern, contextPath + servletPath + pattern);
    }

    /** Returns what a controller calls a document's path. */
    public String patternOf(String path) {
        for (String prefix : List.of(contextPath + servletPath, servletPath)) {
            if ((path + "/").startsWith(prefix + "/")) {
                return path.substring(prefix.length());
            }
        }
        return path;
    }
}
