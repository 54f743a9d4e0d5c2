package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * The result of an exchange, as the listeners get it.
 *
 * @param replacedStatus the status of a response that was refused; else 0
 */
record EndedExchange(
        Optional<Operation> operation,
        RequestLine line,
        ValidationMode requestMode,
        ValidationMode responseMode,
        int sentStatus,
        boolean refused,
        int replacedStatus,
        Optional<ValidationReport> requestReport,
        Optional<ValidationReport> responseReport,
        Set<UncheckedReason> unchecked,
        Duration cost)
        implements ExchangeResult {
    EndedExchange {
        unchecked = unchecked.isEmpty() ? Set.of() : Set.copyOf(unchecked);
    }

    boolean thrown() {
        return sentStatus == Exchange.THROWN;
    }

    @Override
    public int status() {
        return thrown() ? 500 : sentStatus;
    }

    @Override
    public int applicationStatus() {
        return refused ? replacedStatus : status();
    }

    @Override
    public String method() {
        return line.method();
    }

    @Override
    public String path() {
        return line.path();
    }

    @Override
    public String contextPath() {
        return line.contextPath();
    }
}
