package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How strictly, and how often, exchanges are checked. What a policy does not set is inherited: by an operation from the
 * filter, and by the filter from the defaults, which enforce everything. Immutable and thread-safe.
 *
 * <pre>{@code
 * Policy.of(Mode.LOG_ONLY).responseSampleRate(0.1)
 * }</pre>
 */
public final class Policy {
    private static final Policy INHERITED = new Policy(null, null, null, null, null);

    private final @Nullable Mode requestMode;
    private final @Nullable Mode responseMode;
    private final @Nullable Mode securityMode;
    private final @Nullable Double requestRate;
    private final @Nullable Double responseRate;

    private Policy(
            @Nullable Mode requestMode,
            @Nullable Mode responseMode,
            @Nullable Mode securityMode,
            @Nullable Double requestRate,
            @Nullable Double responseRate) {
        this.requestMode = requestMode;
        this.responseMode = responseMode;
        this.securityMode = securityMode;
        this.requestRate = requestRate;
        this.responseRate = responseRate;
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
        return new Policy(requireNonNull(mode, "mode"), responseMode, securityMode, requestRate, responseRate);
    }

    /** Sets the mode for responses. */
    public Policy responseMode(Mode mode) {
        return new Policy(requestMode, requireNonNull(mode, "mode"), securityMode, requestRate, responseRate);
    }

    /**
     * Sets the mode for security requirements. If the validator has a security handler, the default is {@link
     * Mode#ENFORCE} whatever the other modes and rates are; if not, security is checked as requests are.
     */
    public Policy securityMode(Mode mode) {
        return new Policy(requestMode, responseMode, requireNonNull(mode, "mode"), requestRate, responseRate);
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
        return new Policy(requestMode, responseMode, securityMode, share(rate), responseRate);
    }

    /** Sets {@link #sampleRate} for responses alone. */
    public Policy responseSampleRate(double rate) {
        return new Policy(requestMode, responseMode, securityMode, requestRate, share(rate));
    }

    Policy over(Policy base) {
        return new Policy(
                requestMode != null ? requestMode : base.requestMode,
                responseMode != null ? responseMode : base.responseMode,
                securityMode != null ? securityMode : base.securityMode,
                requestRate != null ? requestRate : base.requestRate,
                responseRate != null ? responseRate : base.responseRate);
    }

    Plan toPlan(boolean securityHandlers) {
        Mode request = Objects.requireNonNullElse(requestMode, Mode.ENFORCE);
        double rate = Objects.requireNonNullElse(requestRate, 1.0);
        return new Plan(
                new Plan.Check(
                        Objects.requireNonNullElse(securityMode, securityHandlers ? Mode.ENFORCE : request),
                        securityHandlers ? 1 : rate),
                new Plan.Check(request, rate),
                new Plan.Check(
                        Objects.requireNonNullElse(responseMode, Mode.ENFORCE),
                        Objects.requireNonNullElse(responseRate, 1.0)));
    }

    private static double share(double rate) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("A sample rate must be between 0 and 1, but is " + rate + ".");
        }
        return rate;
    }
}
