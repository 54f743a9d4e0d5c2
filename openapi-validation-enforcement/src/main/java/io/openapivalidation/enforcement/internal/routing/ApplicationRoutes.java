package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;

/** What start-up has learned about the application's own router. Thread-safe. */
public interface ApplicationRoutes {
    /** Returns whether start-up found a controller for the operation. */
    default boolean hasController(Operation operation) {
        return true;
    }

    /** Returns, cheaply, whether a path within the context may have an {@code EXEMPT} or {@code NAMED} destination. */
    default boolean mayOverrideDocument(String path) {
        return false;
    }
}
