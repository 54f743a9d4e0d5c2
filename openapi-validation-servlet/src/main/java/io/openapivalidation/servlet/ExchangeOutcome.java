package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What became of one exchange. Immutable and thread-safe.
 *
 * @param operation the operation, or null if the request has none
 * @param method the method, as the client sent it
 * @param path the path as the client sent it, still percent-encoded: it may hold anything
 * @param requestMode the mode for the request
 * @param responseMode the mode for the response
 * @param status the status that the client got; 500 if the application threw
 * @param refused whether the filter answered in the application's place
 * @param requestReport what was found in the request, or null if nothing of it was checked
 * @param responseReport what was found in the response, or null if nothing of it was checked
 * @param unchecked why the exchange, or parts of it, went unchecked; it includes the reasons of both reports
 * @param nanos the time spent on routing and checking; waiting for the client or the application is left out
 */
public record ExchangeOutcome(
        @Nullable Operation operation,
        String method,
        String path,
        Mode requestMode,
        Mode responseMode,
        int status,
        boolean refused,
        @Nullable ValidationReport requestReport,
        @Nullable ValidationReport responseReport,
        Set<UncheckedReason> unchecked,
        long nanos) {

    /** Copies the reasons. */
    public ExchangeOutcome {
        unchecked = Set.copyOf(unchecked);
    }
}
