package io.openapivalidation.spring;

import io.openapivalidation.Operation;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.Exchange;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.ExchangeOutcome;
import java.time.Instant;
import java.util.List;

/** Records the filter's exchanges in one document's report. */
record ContractRecorder(ContractReport report, List<String> basePaths, String contextPath) implements ExchangeListener {

    @Override
    public void onExchange(ExchangeOutcome outcome) {
        Operation operation = outcome.operation();
        if (operation == null && !outcome.unchecked().contains(UncheckedReason.UNKNOWN_ROUTE)) {
            return; // It is no part of the API, as Actuator and static files are not.
        }
        report.record(new Exchange(
                operation == null ? null : operation.id(),
                outcome.method(),
                operation == null ? asTheDocumentHasIt(outcome.path()) : outcome.path(),
                outcome.refused() ? 0 : outcome.status(),
                outcome.requestReport(),
                outcome.responseReport(),
                outcome.unchecked(),
                Instant.now()));
    }

    private String asTheDocumentHasIt(String path) {
        boolean inDocument = basePaths.stream().anyMatch(base -> base.startsWith(contextPath));
        return inDocument || !path.startsWith(contextPath) ? path : path.substring(contextPath.length());
    }
}
