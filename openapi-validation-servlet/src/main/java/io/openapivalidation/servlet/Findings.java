package io.openapivalidation.servlet;

import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.internal.log.ViolationLog;
import jakarta.servlet.http.HttpServletRequest;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is found in one exchange, and tells the listeners and the log. */
final class Findings {
    private final Exchanges shared;
    private final Target target;
    private final HttpServletRequest request;
    private final ExchangeOutcome.Sent sent;
    private final Stopwatch stopwatch;
    private final Set<UncheckedReason> unchecked = EnumSet.noneOf(UncheckedReason.class);
    private @Nullable ValidationReport requestReport;
    private @Nullable ValidationReport responseReport;
    private @Nullable ValidationReport untoldOfRequest;
    private boolean responseTold;
    private @Nullable String controller;
    private boolean refused;

    Findings(Exchanges shared, Target target, HttpServletRequest request, Stopwatch stopwatch, double draw) {
        this.shared = shared;
        this.target = target;
        this.request = request;
        this.sent = ExchangeOutcome.Sent.of(request);
        this.stopwatch = stopwatch;
        Plan plan = target.plan();
        if (target.kind() == Target.Kind.UNKNOWN) {
            unchecked.add(UncheckedReason.UNKNOWN_ROUTE);
        } else {
            noteIfSkipped(plan.request(), draw);
            noteIfSkipped(plan.response(), draw);
        }
    }

    private void noteIfSkipped(Plan.Check check, double draw) {
        if (check.modeAt(draw) == Mode.OFF) {
            unchecked.add(check.mode() == Mode.OFF ? UncheckedReason.OUT_OF_SCOPE : UncheckedReason.NOT_SAMPLED);
        }
    }

    <T> T timed(Supplier<T> check) {
        return stopwatch.time(check);
    }

    /** Runs a step whose failure must not harm the exchange. */
    void harmlessly(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            fault(e);
        }
    }

    void fault(Throwable fault) {
        unchecked.add(UncheckedReason.INTERNAL_ERROR);
        shared.log().fault(fault);
    }

    void unchecked(UncheckedReason reason) {
        unchecked.add(reason);
    }

    void controller(String name) {
        controller = name;
    }

    void refused() {
        refused = true;
    }

    /** Notes a finding that lets the request go on. */
    void observeRequest(ValidationReport report) {
        ValidationReport drift = Reports.withoutLimits(report);
        requestReport = Reports.join(requestReport, drift);
        if (Reports.hasFindings(drift)) {
            untoldOfRequest = Reports.join(untoldOfRequest, drift);
        }
    }

    /** Notes the finding on a response that is sent as it is. It replaces one on a response that was reset since. */
    void observeResponse(ValidationReport report) {
        responseReport = Reports.withoutLimits(report);
    }

    /** Notes a finding that is about to refuse a message, and tells the listeners. What they throw is passed on. */
    ValidationFailure fail(ValidationFailure.Direction direction, ValidationReport report) {
        if (direction == ValidationFailure.Direction.REQUEST) {
            requestReport = Reports.join(requestReport, report);
        } else {
            responseReport = report;
            responseTold = true;
        }
        ValidationFailure failure = new ValidationFailure(direction, Mode.ENFORCE, report);
        target.options().violationListeners.forEach(listener -> listener.onViolation(failure, request));
        return failure;
    }

    /** Returns whether there is nothing to log so far. */
    boolean isQuiet() {
        return !Reports.hasFindings(requestReport) && !Reports.hasFindings(responseReport);
    }

    void publish(int status) {
        Plan plan = target.plan();
        FilterOptions options = target.options();
        if (!isQuiet()) {
            tell(ValidationFailure.Direction.REQUEST, plan.request().mode(), untoldOfRequest);
            tell(ValidationFailure.Direction.RESPONSE, plan.response().mode(), responseTold ? null : responseReport);
            harmlessly(() -> shared.log()
                    .invalid(new ViolationLog.Entry(
                            target.operation(),
                            target.message(),
                            controller,
                            requestReport,
                            responseReport,
                            refused,
                            status)));
        }
        addReasons(requestReport);
        addReasons(responseReport);
        shared.log().unchecked(target.operation(), unchecked);
        if (!options.exchangeListeners.isEmpty()) {
            shared.tell(
                    options.exchangeListeners,
                    new ExchangeOutcome(
                            target.operation(),
                            sent,
                            plan,
                            new ExchangeOutcome.Result(status, refused, requestReport, responseReport, unchecked),
                            stopwatch.nanos()));
        }
    }

    private void tell(ValidationFailure.Direction direction, Mode mode, @Nullable ValidationReport report) {
        if (report != null && Reports.hasFindings(report)) {
            ValidationFailure failure = new ValidationFailure(direction, mode, report);
            target.options()
                    .violationListeners
                    .forEach(listener -> harmlessly(() -> listener.onViolation(failure, request)));
        }
    }

    private void addReasons(@Nullable ValidationReport report) {
        if (report != null) {
            unchecked.addAll(report.unchecked());
        }
    }
}
