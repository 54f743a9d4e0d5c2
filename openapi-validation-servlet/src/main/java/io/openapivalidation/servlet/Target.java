package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a request is checked as.
 *
 * @param kind how far a document applies
 * @param api that document, or the first if none applies
 * @param message the request without its body, with the path that the document knows it by
 * @param route where the message leads in the document
 * @param plan what is checked, and how
 */
record Target(Kind kind, Api api, Request message, Route route, Plan plan) {

    enum Kind {
        /** The document has an operation for it. */
        OPERATION,
        /** It is under a base path, and has no operation. */
        UNKNOWN,
        /** As sent it is one operation, and in its normal form another, guarded one. */
        AMBIGUOUS,
        /** It is no part of any API. */
        OUTSIDE,
        /** The configuration says to leave its path alone. */
        EXCLUDED
    }

    static Target of(Api api, Request message, Route route) {
        Operation operation = route.operation().orElse(null);
        if (operation == null && !route.isUnderBasePath()) {
            return new Target(Kind.OUTSIDE, api, message, route, Plan.OFF);
        }
        return new Target(operation == null ? Kind.UNKNOWN : Kind.OPERATION, api, message, route, api.plan(operation));
    }

    Target leftAlone(Kind why) {
        return new Target(why, api, message, route, Plan.OFF);
    }

    Target ambiguous() {
        return new Target(Kind.AMBIGUOUS, api, message, route, plan);
    }

    @Nullable
    Operation operation() {
        return kind == Kind.OPERATION || kind == Kind.AMBIGUOUS
                ? route.operation().orElse(null)
                : null;
    }

    boolean isAlwaysRefused() {
        return kind == Kind.UNKNOWN
                && plan.request().enforces()
                && plan.request().rate() == 1;
    }

    FilterOptions options() {
        return api.options();
    }
}
