package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.internal.log.ViolationLog;
import io.openapivalidation.enforcement.internal.routing.ExchangePlan;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is found in one exchange, and tells the listeners and the log. */
public final class ExchangeFindings {
    private final Enforcer shared;
    private final ExchangeTarget target;
    private final ExchangeOrigin origin;
    private final Stopwatch stopwatch;
    private final Set<UncheckedReason> unchecked = EnumSet.noneOf(UncheckedReason.class);
    private @Nullable ValidationReport requestReport;
    private @Nullable ValidationReport responseReport;
    private @Nullable ValidationReport untoldOfRequest;
    private boolean responseTold;
    private @Nullable String controller;
    private boolean refused;
    private int replacedStatus;

    ExchangeFindings(Enforcer shared, ExchangeTarget target, ExchangeOrigin origin, Stopwatch stopwatch, double draw) {
        this.shared = shared;
        this.target = target;
        this.origin = origin;
        this.stopwatch = stopwatch;
        ExchangePlan plan = target.plan();
        if (target.kind() == ExchangeTarget.Kind.UNKNOWN) {
            unchecked.add(UncheckedReason.UNKNOWN_ROUTE);
        } else {
            noteIfSkipped(plan.request(), draw);
            noteIfSkipped(plan.response(), draw);
        }
    }

    private void noteIfSkipped(ExchangePlan.Sampling check, double draw) {
        if (check.modeAt(draw) == ValidationMode.OFF) {
            unchecked.add(
                    check.mode() == ValidationMode.OFF ? UncheckedReason.OUT_OF_SCOPE : UncheckedReason.NOT_SAMPLED);
        }
    }

    <T> T timed(Supplier<T> check) {
        return stopwatch.time(check);
    }

    /** Runs a step whose failure must not harm the exchange. */
    public void harmlessly(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            fault(e);
        }
    }

    public void fault(Throwable fault) {
        unchecked.add(UncheckedReason.INTERNAL_ERROR);
        shared.log().fault(fault);
    }

    public void unchecked(UncheckedReason reason) {
        unchecked.add(reason);
    }

    void uploadNotStored(String cause) {
        unchecked.add(UncheckedReason.BODY_UNAVAILABLE);
        shared.log().uploadNotStored(cause);
    }

    void controller(String name) {
        controller = name;
    }

    public void refused() {
        refused = true;
    }

    /** Notes a finding that lets the request go on. */
    void observeRequest(ValidationReport report) {
        ValidationReport drift = ReportEdits.withoutLimits(report);
        requestReport = ReportEdits.join(requestReport, drift);
        if (ReportEdits.hasFindings(drift)) {
            untoldOfRequest = ReportEdits.join(untoldOfRequest, drift);
        }
    }

    /** Notes the finding on a response that is sent as it is. It replaces one on a response that was reset since. */
    void observeResponse(ValidationReport report) {
        responseReport = ReportEdits.withoutLimits(report);
    }

    /** Notes a finding that is about to refuse the request, and tells the listeners. What they throw is passed on. */
    InvalidMessage failRequest(ValidationReport report) {
        requestReport = ReportEdits.join(requestReport, report);
        return announce(new InvalidMessage(false, ValidationMode.ENFORCE, report));
    }

    /** Does for the response what {@link #failRequest} does. */
    InvalidMessage failResponse(ValidationReport report, int status) {
        responseReport = report;
        responseTold = true;
        replacedStatus = status;
        return announce(new InvalidMessage(true, ValidationMode.ENFORCE, report));
    }

    private InvalidMessage announce(InvalidMessage invalid) {
        origin.violationListeners().forEach(listener -> listener.accept(invalid));
        return invalid;
    }

    /** Returns whether there is nothing to log so far. */
    boolean isQuiet() {
        return !ReportEdits.hasFindings(requestReport) && !ReportEdits.hasFindings(responseReport);
    }

    boolean hasMetLimit() {
        addReasons(requestReport);
        addReasons(responseReport);
        return unchecked.contains(UncheckedReason.OVER_LIMIT) || unchecked.contains(UncheckedReason.OVERLOADED);
    }

    /** Tells the violation listeners of what they have not heard yet. */
    void tellViolations() {
        tell(false, target.plan().request().mode(), untoldOfRequest);
        tell(true, target.plan().response().mode(), responseTold ? null : responseReport);
        untoldOfRequest = null;
        responseTold = true;
    }

    void publish(int status) {
        ExchangePlan plan = target.plan();
        EnforcementOptions options = target.options();
        if (!isQuiet()) {
            harmlessly(() -> shared.log()
                    .invalid(new ViolationLog.Entry(
                            target.operation(),
                            target.message(),
                            controller,
                            requestReport,
                            responseReport,
                            !refused
                                    ? ViolationLog.Outcome.LET_THROUGH
                                    : replacedStatus != 0
                                            ? ViolationLog.Outcome.RESPONSE_REPLACED
                                            : ViolationLog.Outcome.REQUEST_REFUSED,
                            status)));
        }
        addReasons(requestReport);
        addReasons(responseReport);
        shared.log().unchecked(target.operation(), unchecked);
        if (!options.exchangeListeners().isEmpty()) {
            shared.tell(
                    options.exchangeListeners(),
                    new EndedExchange(
                            Optional.ofNullable(target.operation()),
                            origin.line(),
                            plan.request().mode(),
                            plan.response().mode(),
                            status,
                            refused,
                            replacedStatus,
                            Optional.ofNullable(requestReport),
                            Optional.ofNullable(responseReport),
                            unchecked,
                            Duration.ofNanos(stopwatch.nanos())));
        }
    }

    private void tell(boolean ofResponse, ValidationMode mode, @Nullable ValidationReport report) {
        if (report != null && ReportEdits.hasFindings(report)) {
            InvalidMessage invalid = new InvalidMessage(ofResponse, mode, report);
            origin.violationListeners().forEach(listener -> harmlessly(() -> listener.accept(invalid)));
        }
    }

    private void addReasons(@Nullable ValidationReport report) {
        if (report != null) {
            unchecked.addAll(report.unchecked());
        }
    }
}
