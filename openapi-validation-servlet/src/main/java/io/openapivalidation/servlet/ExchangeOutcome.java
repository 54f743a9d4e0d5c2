package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** What became of one exchange. Immutable and thread-safe. */
public final class ExchangeOutcome {
    private final ExchangeResult result;

    ExchangeOutcome(ExchangeResult result) {
        this.result = result;
    }

    /** Returns the operation; empty if the request has none. */
    public Optional<Operation> operation() {
        return result.operation();
    }

    /** Returns the method, as the client sent it. */
    public String method() {
        return result.method();
    }

    /** Returns the path as the client sent it, still percent-encoded. It may hold anything: escape it before you log it. */
    public String path() {
        return result.path();
    }

    /** Returns the mode for the request. */
    public Mode requestMode() {
        return Mode.of(result.requestMode());
    }

    /** Returns the mode for the response. */
    public Mode responseMode() {
        return Mode.of(result.responseMode());
    }

    /** Returns the status that the client got; 500 if the application threw. */
    public int status() {
        return result.status();
    }

    /** Returns whether the filter answered in the application's place. */
    public boolean refused() {
        return result.refused();
    }

    /** Returns what was found in the request; empty if nothing of it was checked. */
    public Optional<ValidationReport> requestReport() {
        return result.requestReport();
    }

    /** Returns what was found in the response; empty if nothing of it was checked. */
    public Optional<ValidationReport> responseReport() {
        return result.responseReport();
    }

    /** Returns why the exchange, or parts of it, went unchecked. It includes the reasons of both reports. */
    public Set<UncheckedReason> unchecked() {
        return result.unchecked();
    }

    /** Returns the time spent on routing and checking. Waiting for the client or the application is left out. */
    public Duration cost() {
        return result.cost();
    }
}
