package io.openapivalidation.enforcement;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How strictly, and how often, exchanges are checked. What a policy does not set is inherited: by an operation from the
 * filter, and by the filter from the defaults, which enforce everything. Immutable and thread-safe.
 *
 * <pre>{@code
 * ValidationPolicy.of(ValidationMode.LOG_ONLY).responseSampleRate(0.1)
 * }</pre>
 */
public final class ValidationPolicy {
    private static final ValidationPolicy INHERITED = new ValidationPolicy(null, null, null, null, null);

    final @Nullable ValidationMode requestMode;
    final @Nullable ValidationMode responseMode;
    final @Nullable ValidationMode securityMode;
    final @Nullable Double requestRate;
    final @Nullable Double responseRate;

    private ValidationPolicy(
            @Nullable ValidationMode requestMode,
            @Nullable ValidationMode responseMode,
            @Nullable ValidationMode securityMode,
            @Nullable Double requestRate,
            @Nullable Double responseRate) {
        this.requestMode = requestMode;
        this.responseMode = responseMode;
        this.securityMode = securityMode;
        this.requestRate = requestRate;
        this.responseRate = responseRate;
    }

    /** Returns the policy that sets nothing. */
    public static ValidationPolicy inherited() {
        return INHERITED;
    }

    /** Returns the policy that sets the mode of both directions. */
    public static ValidationPolicy of(ValidationMode mode) {
        return INHERITED.requestMode(mode).responseMode(mode);
    }

    /** Sets the mode for requests. */
    public ValidationPolicy requestMode(ValidationMode mode) {
        return new ValidationPolicy(
                requireNonNull(mode, "mode"), responseMode, securityMode, requestRate, responseRate);
    }

    /** Sets the mode for responses. */
    public ValidationPolicy responseMode(ValidationMode mode) {
        return new ValidationPolicy(requestMode, requireNonNull(mode, "mode"), securityMode, requestRate, responseRate);
    }

    /**
     * Sets the mode for security requirements. If the validator has a security handler, the default is {@link
     * ValidationMode#ENFORCE} whatever the other modes and rates are; if not, security is checked as requests are.
     */
    public ValidationPolicy securityMode(ValidationMode mode) {
        return new ValidationPolicy(requestMode, responseMode, requireNonNull(mode, "mode"), requestRate, responseRate);
    }

    /**
     * Sets the share of exchanges that are checked, in both directions.
     *
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public ValidationPolicy sampleRate(double rate) {
        return requestSampleRate(rate).responseSampleRate(rate);
    }

    /** Sets {@link #sampleRate} for requests alone. */
    public ValidationPolicy requestSampleRate(double rate) {
        return new ValidationPolicy(requestMode, responseMode, securityMode, share(rate), responseRate);
    }

    /** Sets {@link #sampleRate} for responses alone. */
    public ValidationPolicy responseSampleRate(double rate) {
        return new ValidationPolicy(requestMode, responseMode, securityMode, requestRate, share(rate));
    }

    ValidationPolicy over(ValidationPolicy base) {
        return new ValidationPolicy(
                requestMode != null ? requestMode : base.requestMode,
                responseMode != null ? responseMode : base.responseMode,
                securityMode != null ? securityMode : base.securityMode,
                requestRate != null ? requestRate : base.requestRate,
                responseRate != null ? responseRate : base.responseRate);
    }

    private static double share(double rate) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("A sample rate must be between 0 and 1, but is " + rate + ".");
        }
        return rate;
    }
}
