package io.openapivalidation.webflux;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.log.ViolationLog;
import io.openapivalidation.report.ValidationReport;
import org.springframework.web.reactive.function.client.WebClientException;

/** An outgoing request, or the response to it, disagrees with the document. Its message repeats no submitted value. */
public final class InvalidWebClientCallException extends WebClientException {
    private final transient ValidationReport report;
    private final boolean sent;

    InvalidWebClientCallException(InvalidMessage invalid) {
        super(ViolationLog.describeCall(invalid.report(), invalid.isResponse()));
        this.report = invalid.report();
        this.sent = invalid.isResponse();
    }

    /** Returns the violations. */
    public ValidationReport report() {
        return report;
    }

    /** Returns whether the request went out, so that the fault is the response's and the call may have had its effect. */
    public boolean wasSent() {
        return sent;
    }
}
