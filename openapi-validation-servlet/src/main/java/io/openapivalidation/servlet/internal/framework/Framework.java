package io.openapivalidation.servlet.internal.framework;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.Destination;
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
