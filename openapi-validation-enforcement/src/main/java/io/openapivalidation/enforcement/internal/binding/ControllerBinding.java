package io.openapivalidation.enforcement.internal.binding;

import java.util.List;

/** How the controllers of one operation read a request's parameters. Thread-safe. */
public interface ControllerBinding {
    /** For a servlet, a router function or a proxied service, about which nothing is known. */
    ControllerBinding UNKNOWN = new ControllerBinding() {};

    /** Returns whether {@link #boundValues} can return anything. */
    default boolean bindsLeniently() {
        return false;
    }

    /** Returns the values that may reach the controller under another name, or in another shape, than they were sent in. */
    default List<BoundValue> boundValues(SentValues sent) {
        return List.of();
    }

    /** Returns whether the controller may read a query parameter of this name. */
    default boolean mayRead(String name) {
        return true;
    }
}
