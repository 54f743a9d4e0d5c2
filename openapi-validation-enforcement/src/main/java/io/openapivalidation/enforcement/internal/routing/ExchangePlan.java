package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ValidationMode;

/** The modes and sample rates of one operation, with nothing left to inherit. */
public record ExchangePlan(Sampling security, Sampling request, Sampling response) {
    static final ExchangePlan OFF = new ExchangePlan(Sampling.OFF, Sampling.OFF, Sampling.OFF);

    /** A mode, and the share of exchanges that it applies to. */
    public record Sampling(ValidationMode mode, double rate) {
        static final Sampling OFF = new Sampling(ValidationMode.OFF, 1);

        public boolean enforces() {
            return mode == ValidationMode.ENFORCE;
        }

        /** Returns the mode for one exchange, given its draw from 0 up to 1. */
        public ValidationMode modeAt(double draw) {
            return draw < rate ? mode : ValidationMode.OFF;
        }
    }

    /** Security handlers decide who gets in, so they are never sampled. */
    static ExchangePlan of(Operation operation, EnforcementOptions options) {
        double rate = options.requestSampleRate(operation);
        return new ExchangePlan(
                new Sampling(
                        options.securityMode(operation), options.validator().hasSecurityHandlers() ? 1 : rate),
                new Sampling(options.requestMode(operation), rate),
                new Sampling(options.responseMode(operation), options.responseSampleRate(operation)));
    }

    static ExchangePlan ofUnknownPaths(EnforcementOptions options) {
        Sampling requests = new Sampling(options.requestMode(null), options.requestSampleRate(null));
        Sampling unknown = switch (options.unknownPath()) {
            case REJECT -> requests;
            case LOG -> requests.enforces() ? new Sampling(ValidationMode.LOG_ONLY, requests.rate()) : requests;
            case PASS -> Sampling.OFF;
        };
        return new ExchangePlan(Sampling.OFF, unknown, Sampling.OFF);
    }

    /** Returns whether anything has to be buffered before it can go on. */
    boolean holdsBack() {
        return request.enforces() || response.enforces();
    }

    /** Returns whether the application counts on bad requests being kept from it. */
    public boolean guards() {
        return request.enforces() || security.enforces();
    }
}
