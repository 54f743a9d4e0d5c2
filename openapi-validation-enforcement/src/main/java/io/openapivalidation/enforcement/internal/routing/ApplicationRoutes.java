package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;

/** What start-up has learned about the application's own router. Thread-safe. */
public interface ApplicationRoutes {
    /** Returns whether start-up found a controller for the operation. */
    default boolean hasController(Operation operation) {
        return true;
    }

    /** Returns how the operation's controllers, all of them together, read a request. */
    default ControllerBinding bindingOf(Operation operation) {
        return ControllerBinding.UNKNOWN;
    }

    /** Returns whether it depends on the request which controller of the operation reads it, and how. */
    default boolean hasSeveralBindings(Operation operation) {
        return false;
    }

    /** Returns, cheaply, whether a path within the context may have an {@code EXEMPT} or {@code NAMED} destination. */
    default boolean mayOverrideDocument(String path) {
        return false;
    }
}
