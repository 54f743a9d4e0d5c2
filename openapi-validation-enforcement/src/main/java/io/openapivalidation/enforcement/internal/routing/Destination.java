package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a framework would send a request.
 *
 * @param kind what is there
 * @param operation the controller's operation, for {@code MATCHED} and {@code NAMED}
 * @param pathValues the decoded path variables, under the document's names
 * @param binding how that very controller reads a request
 */
public record Destination(
        Kind kind, @Nullable Operation operation, Map<String, String> pathValues, ControllerBinding binding) {

    /** What a router can find. */
    public enum Kind {
        /** Nothing serves the request. */
        NOTHING,
        /** Something that is no part of the API: a static file, the error page, a management endpoint. */
        EXEMPT,
        /** A controller whose path has the shape of an operation's. */
        MATCHED,
        /** A controller whose word counts: it names its operation, or its path takes more segments than the document's. */
        NAMED,
        /** Anything else. */
        OTHER
    }

    /** Returns a destination with no operation. */
    public static Destination of(Kind kind) {
        return new Destination(kind, null, Map.of(), ControllerBinding.UNKNOWN);
    }
}
