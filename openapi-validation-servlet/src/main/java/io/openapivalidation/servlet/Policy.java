package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.ValidationPolicy;

/**
 * How strictly, and how often, exchanges are checked. What a policy does not set is inherited: by an operation from the
 * filter, and by the filter from the defaults, which enforce everything. Immutable and thread-safe.
 *
 * <pre>{@code
 * Policy.of(Mode.LOG_ONLY).responseSampleRate(0.1)
 * }</pre>
 */
public final class Policy {
    private static final Policy INHERITED = new Policy(ValidationPolicy.inherited());

    final ValidationPolicy shared;

    private Policy(ValidationPolicy shared) {
        this.shared = shared;
    }

    /** Returns the policy that sets nothing. */
    public static Policy inherited() {
        return INHERITED;
    }

    /** Returns the policy that sets the mode of both directions. */
    public static Policy of(Mode mode) {
        return INHERITED.requestMode(mode).responseMode(mode);
    }

    /** Sets the mode for requests. */
    public Policy requestMode(Mode mode) {
        return new Policy(shared.requestMode(requireNonNull(mode, "mode").toValidationMode()));
    }

    /** Sets the mode for responses. */
    public Policy responseMode(Mode mode) {
        return new Policy(shared.responseMode(requireNonNull(mode, "mode").toValidationMode()));
    }

    /**
     * Sets the mode for security requirements. If the validator has a security handler, the default is {@link
     * Mode#ENFORCE} whatever the other modes and rates are; if not, security is checked as requests are.
     */
    public Policy securityMode(Mode mode) {
        return new Policy(shared.securityMode(requireNonNull(mode, "mode").toValidationMode()));
    }

    /**
     * Sets the share of exchanges that are checked, in both directions.
     *
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public Policy sampleRate(double rate) {
        return requestSampleRate(rate).responseSampleRate(rate);
    }

    /** Sets {@link #sampleRate} for requests alone. */
    public Policy requestSampleRate(double rate) {
        return new Policy(shared.requestSampleRate(rate));
    }

    /** Sets {@link #sampleRate} for responses alone. */
    public Policy responseSampleRate(double rate) {
        return new Policy(shared.responseSampleRate(rate));
    }
}
