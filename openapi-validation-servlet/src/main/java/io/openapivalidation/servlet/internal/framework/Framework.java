package io.openapivalidation.servlet.internal.framework;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.http.Request;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The web framework behind the filter, whose router has the last word on where a request goes. Thread-safe. */
public interface Framework extends ApplicationRoutes {
    /** For plain servlets, about which nothing more is known. */
    Framework NONE = new Framework() {};

    /** Returns the request's query, still percent-encoded. */
    default @Nullable String query(HttpServletRequest request) {
        return request.getQueryString();
    }

    /**
     * Returns the request that a test's mock stands for, if that is not what its query and its stream say; otherwise null.
     *
     * @param head the request under the name that it was routed by
     */
    default @Nullable Request simulated(HttpServletRequest request, Request head, Route route) {
        return null;
    }

    /** Returns whether a parameter is the framework's own, and so no document's business. */
    default boolean ownsParameter(HttpServletRequest request, String name) {
        return false;
    }

    /** Returns whether an asynchronous dispatch only writes what a controller has already produced. */
    default boolean isWritingResult(HttpServletRequest request) {
        return false;
    }

    /** Returns whether an {@code OutermostFilter} stands before all others. */
    default boolean hasOutermostFilter() {
        return false;
    }

    /** Asks the router, and leaves the request as it was. A good request is spared this. */
    default Destination find(HttpServletRequest request) {
        return Destination.of(Destination.Kind.OTHER);
    }

    /** Hands over what the framework must ask before it calls a controller for this request. */
    default void expectAdmission(HttpServletRequest request, Admission admission) {}

    /** Adds what the framework would have added to a reply of its own, such as CORS headers. */
    default void prepareReply(HttpServletRequest request, HttpServletResponse response, @Nullable Operation operation)
            throws IOException {}
}
