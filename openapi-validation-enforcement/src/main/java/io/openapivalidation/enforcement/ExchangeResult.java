package io.openapivalidation.enforcement;

import io.openapivalidation.Operation;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** What became of one exchange. Immutable and thread-safe. It is not for applications to implement. */
public interface ExchangeResult {
    /** Returns the operation; empty if the request has none. */
    Optional<Operation> operation();

    /** Returns the method, as the client sent it. */
    String method();

    /** Returns the path as the client sent it, still percent-encoded. It may hold anything: escape it before you log it. */
    String path();

    /** Returns the start of the path that is the application's context path; empty if there is none. */
    String contextPath();

    /** Returns the mode for the request. */
    ValidationMode requestMode();

    /** Returns the mode for the response. */
    ValidationMode responseMode();

    /** Returns the status that the client got; 500 if the application threw. */
    int status();

    /** Returns the status that the application gave, even if its response was replaced; 0 if the request was refused. */
    int applicationStatus();

    /** Returns whether the filter answered in the application's place. */
    boolean refused();

    /** Returns what was found in the request; empty if nothing of it was checked. */
    Optional<ValidationReport> requestReport();

    /** Returns what was found in the response; empty if nothing of it was checked. */
    Optional<ValidationReport> responseReport();

    /** Returns why the exchange, or parts of it, went unchecked. It includes the reasons of both reports. */
    Set<UncheckedReason> unchecked();

    /** Returns the time spent on routing and checking. Waiting for the client or the application is left out. */
    Duration cost();
}
