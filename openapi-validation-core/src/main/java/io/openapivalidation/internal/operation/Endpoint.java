package io.openapivalidation.internal.operation;

import io.openapivalidation.internal.body.RequestBody;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.context.Usage;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.security.Security;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.ValidationReport;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a path, a webhook or a callback, compiled.
 *
 * @param path the key of its Path Item: a template, a webhook's name or a callback's expression
 * @param valid the report on a message in which nothing was found
 * @param template the path's template; the root where there is no path
 * @param callbacks the operations of each callback, by the callback's name
 */
public record Endpoint(
        String id,
        ValidationReport valid,
        String method,
        String path,
        PathTemplate template,
        List<String> basePaths,
        Node node,
        Security security,
        Parameters parameters,
        RequestBody requestBody,
        Responses responses,
        Map<String, List<Endpoint>> callbacks,
        Usage usage) {

    /** The method of the endpoint that stands in for the operations of a Path Item that cannot be read. */
    public static final String ANY_METHOD = "*";

    /** The fields of a Path Item that hold an operation. */
    public static final Set<String> METHOD_FIELDS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");

    /** Returns the path's values, still encoded, if the template matches its end; else null. */
    public @Nullable Map<String, String> matchEnd(String requestPath) {
        return template.matchEnd(requestPath, basePaths, parameters);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return id;
    }
}
