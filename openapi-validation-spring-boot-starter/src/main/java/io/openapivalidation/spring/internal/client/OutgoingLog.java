package io.openapivalidation.spring.internal.client;

import io.openapivalidation.enforcement.internal.log.RateLimit;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.spring.OpenApiValidationInterceptor;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log, within a rate limit, and a report what became of outgoing calls. Thread-safe. */
public final class OutgoingLog {
    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidationInterceptor.class);
    private static final int VIOLATIONS_IN_A_LINE = 5;

    private final RateLimit limit = new RateLimit(System::nanoTime);
    private final @Nullable ContractReport report;

    public OutgoingLog(@Nullable ContractReport report) {
        this.report = report;
    }

    public void record(RecordedExchange call) {
        if (report != null) {
            report.record(call);
        }
        warn(call.request(), false);
        warn(call.response(), true);
    }

    private void warn(@Nullable ValidationReport checked, boolean ofResponse) {
        if (checked == null || checked.isValid()) {
            return;
        }
        long leftOut = limit.admit(checked.operationId().orElse("") + " "
                + checked.violations().get(0).specRef());
        if (leftOut >= 0) {
            LOG.warn("{}{}", describe(checked, ofResponse), leftOut == 0 ? "" : " (" + leftOut + " more left out)");
        }
    }

    void fault(RuntimeException fault) {
        if (limit.admit(fault.getClass().getName()) >= 0) {
            // Its text may quote the call.
            LOG.error(
                    "The check of an outgoing call has failed with {}; level DEBUG shows more.",
                    fault.getClass().getName());
            LOG.debug("The check of an outgoing call has failed.", fault);
        }
    }

    public static String describe(ValidationReport checked, boolean ofResponse) {
        return (ofResponse ? "Invalid response from " : "Invalid outgoing request to ")
                + SafeText.of(checked.operationId().orElse("an undocumented route"), 200)
                + ": "
                + checked.violations().stream()
                        .limit(VIOLATIONS_IN_A_LINE)
                        .map(violation -> "[" + SafeText.of(violation.location(), 120) + "] " + violation.message())
                        .collect(Collectors.joining(" "));
    }
}
