package io.openapivalidation.enforcement;

import io.openapivalidation.Operation;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import io.openapivalidation.report.UncheckedReason;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Records the filter's exchanges in one document's report. */
record ContractRecorder(ContractReport report, List<String> basePaths) implements Consumer<ExchangeResult> {

    @Override
    public void accept(ExchangeResult outcome) {
        String operationId = outcome.operation().map(Operation::id).orElse(null);
        if (operationId == null && !outcome.unchecked().contains(UncheckedReason.UNKNOWN_ROUTE)) {
            return; // It is no part of the API, as Actuator and static files are not.
        }
        report.record(new RecordedExchange(
                operationId,
                outcome.method(),
                operationId == null ? pathAsTheDocumentHasIt(outcome) : outcome.path(),
                outcome.applicationStatus(),
                outcome.requestReport().orElse(null),
                outcome.responseReport().orElse(null),
                outcome.unchecked(),
                Instant.now()));
    }

    private String pathAsTheDocumentHasIt(ExchangeResult outcome) {
        String context = outcome.contextPath();
        boolean inDocument = basePaths.stream().anyMatch(base -> base.startsWith(context));
        return inDocument || !outcome.path().startsWith(context)
                ? outcome.path()
                : outcome.path().substring(context.length());
    }
}
