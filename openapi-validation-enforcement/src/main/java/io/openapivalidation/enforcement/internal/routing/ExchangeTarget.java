package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.http.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a request is checked as.
 *
 * @param kind how far a document applies
 * @param document that document, or the first if none applies
 * @param message the request without its body, with the path that the document knows it by
 * @param route where the message leads in the document
 * @param plan what is checked, and how
 * @param binding how the application reads the request
 */
public record ExchangeTarget(
        Kind kind,
        CoveredDocument document,
        Request message,
        Route route,
        ExchangePlan plan,
        ControllerBinding binding) {

    /** How far a document applies to a request. */
    public enum Kind {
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

    static ExchangeTarget of(CoveredDocument document, Request message, Route route) {
        Operation operation = route.operation().orElse(null);
        if (operation == null && !route.isUnderBasePath()) {
            return new ExchangeTarget(
                    Kind.OUTSIDE, document, message, route, ExchangePlan.OFF, ControllerBinding.UNKNOWN);
        }
        return new ExchangeTarget(
                operation == null ? Kind.UNKNOWN : Kind.OPERATION,
                document,
                message,
                route,
                document.plan(operation),
                ControllerBinding.UNKNOWN);
    }

    ExchangeTarget leftAlone(Kind why) {
        return new ExchangeTarget(why, document, message, route, ExchangePlan.OFF, binding);
    }

    ExchangeTarget ambiguous() {
        return new ExchangeTarget(Kind.AMBIGUOUS, document, message, route, plan, binding);
    }

    ExchangeTarget boundBy(ControllerBinding controller) {
        return controller.equals(binding) ? this : new ExchangeTarget(kind, document, message, route, plan, controller);
    }

    /** Returns this target for a request that has another query or other headers than it seemed to have. */
    public ExchangeTarget withMessage(Request other) {
        return new ExchangeTarget(kind, document, other, route, plan, binding);
    }

    /** Returns this target for a path that the application itself has chosen, where an unknown one is no client's fault. */
    public ExchangeTarget passingUnknownPath() {
        return kind == Kind.UNKNOWN ? leftAlone(kind) : this;
    }

    /** Returns this target for a request whose response is another operation's, or only a piece of one. */
    public ExchangeTarget withoutResponse() {
        return new ExchangeTarget(
                kind,
                document,
                message,
                route,
                new ExchangePlan(plan.security(), plan.request(), ExchangePlan.Sampling.OFF),
                binding);
    }

    @Nullable
    public Operation operation() {
        return kind == Kind.OPERATION || kind == Kind.AMBIGUOUS
                ? route.operation().orElse(null)
                : null;
    }

    boolean isAlwaysRefused() {
        return kind == Kind.UNKNOWN
                && plan.request().enforces()
                && plan.request().rate() == 1;
    }

    public EnforcementOptions options() {
        return document.options();
    }
}
