package io.openapivalidation.spring;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.log.ViolationLog;
import io.openapivalidation.report.ValidationReport;
import org.springframework.web.client.RestClientException;

/** An outgoing request, or the response to it, disagrees with the document. Its message repeats no submitted value. */
public final class InvalidCallException extends RestClientException {
    private final transient ValidationReport report;
    private final boolean sent;

    InvalidCallException(InvalidMessage invalid) {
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
