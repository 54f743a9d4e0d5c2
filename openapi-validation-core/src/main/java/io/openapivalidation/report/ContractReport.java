package io.openapivalidation.report;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.page.Advice;
import io.openapivalidation.internal.page.CauseText;
import io.openapivalidation.internal.page.ContractPage;
import io.openapivalidation.internal.tally.OperationTally;
import io.openapivalidation.internal.tally.Retention;
import io.openapivalidation.internal.tally.TalliedExchange;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.tally.TallyHandle;
import io.openapivalidation.internal.tally.TallyReader;
import io.openapivalidation.internal.tally.TallyWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Sums up many exchanges: the causes of their disagreement with the document, and which operations can be enforced. Get one from {@code
 * OpenApiValidator.newContractReport()}.
 *
 * <p>Thread-safe. Recording takes no lock once a fault has been seen, and what is written while exchanges are recorded may be a count behind. Its
 * memory is bounded whatever clients send, and it holds names, JSON types, statuses and media types but no submitted value.
 */
public final class ContractReport extends TallyHandle {
    /** How many checked exchanges an operation needs, by default, before it is proposed for enforcement. */
    public static final int DEFAULT_MIN_EXCHANGES = 100;

    private final Tally tally;

    private ContractReport(Tally tally) {
        super(tally);
        this.tally = tally;
    }

    /** Starts a report on the API of this title, for those who list the operations themselves. */
    public static Builder builder(String title) {
        return new Builder(title);
    }

    /**
     * Reads what {@link #toJson()} wrote, in this release or an earlier one.
     *
     * @throws IllegalArgumentException if the text is no such report; the message says why
     */
    public static ContractReport fromJson(String json) {
        return new ContractReport(TallyReader.read(json));
    }

    /** Returns a new report with the sums of these, such as those of a service's replicas. */
    public static ContractReport merge(List<ContractReport> reports) {
        return new ContractReport(Tally.merge(reports.stream().map(Tally::of).toList()));
    }

    /** Returns the title of the document. */
    public String title() {
        return tally.title();
    }

    /** Counts an exchange. One whose operation this report does not know counts as an undocumented route. */
    public void record(RecordedExchange exchange) {
        tally.record(new TalliedExchange(
                exchange.operationId(),
                exchange.method(),
                exchange.path(),
                exchange.status(),
                exchange.request(),
                exchange.response(),
                exchange.unchecked(),
                exchange.time()));
    }

    /** Returns a copy that also says where the document and an application's controllers do not pair up. */
    public ContractReport withUnmatched(
            Collection<String> operationsWithoutController, Collection<String> controllersWithoutOperation) {
        return with(new Tally.Setup(
                Set.copyOf(operationsWithoutController), Set.copyOf(controllersWithoutOperation), false));
    }

    /**
     * Returns a copy in which a bad 4xx or 5xx response also keeps an operation from being ready. By default it does not,
     * since the filters let such responses pass unless they are told to validate errors.
     */
    public ContractReport withErrorResponsesEnforced() {
        return with(new Tally.Setup(Set.of(), Set.of(), true));
    }

    private ContractReport with(Tally.Setup more) {
        return new ContractReport(Tally.merge(List.of(tally, new Tally(title(), List.of(), more, Retention.MASKED))));
    }

    /** Returns whether any exchange disagreed with the document, or went to a route that it lacks. */
    public boolean hasDrift() {
        return !tally.routes().isEmpty() || tally.operations().stream().anyMatch(operation -> operation.invalid() > 0);
    }

    /**
     * Returns the ids of the operations that are safe to enforce: at least this many requests and as many responses were
     * checked, and enforcing would have broken none of them. A bad request that failed anyway does not count against it.
     */
    public List<String> readyToEnforce(int minExchanges) {
        return tally.operations().stream()
                .filter(operation -> tally.blockers(operation, minExchanges).isEmpty())
                .map(operation -> operation.declared().id())
                .toList();
    }

    /** Returns how much of the document the exchanges have touched. */
    public Coverage coverage() {
        List<String> missedOperations = new ArrayList<>();
        List<String> missedResponses = new ArrayList<>();
        int responses = 0;
        for (OperationTally operation : tally.operations()) {
            if (operation.seen() == 0) {
                missedOperations.add(operation.declared().id());
            }
            responses += operation.responses().size();
            operation.responses().forEach((key, count) -> {
                if (count == 0) {
                    missedResponses.add(operation.declared().id() + " " + key);
                }
            });
        }
        return new Coverage(tally.operations().size(), missedOperations, responses, missedResponses);
    }

    /** Returns the report in its stored form, which has a version number. */
    public String toJson() {
        return toJson(DEFAULT_MIN_EXCHANGES);
    }

    /** Returns the stored form, in which this many exchanges make an operation {@linkplain #readyToEnforce ready}. */
    public String toJson(int minExchanges) {
        return TallyWriter.write(tally, minExchanges);
    }

    /** Returns lines of text with the causes, the largest first, and at most this many of each kind. Empty if there are none. */
    public String toText(int maxCauses) {
        return CauseText.of(tally, maxCauses);
    }

    /** Returns one self-contained page, with no scripts. See {@link #readyToEnforce} for {@code minExchanges}. */
    public String toHtml(int minExchanges) {
        return ContractPage.render(tally, minExchanges, Advice.NONE);
    }

    /**
     * How much of a document some exchanges have touched. Immutable and thread-safe.
     *
     * @param operations how many operations the document has
     * @param missedOperations the ids of those that were never called
     * @param responses how many responses they declare
     * @param missedResponses those never seen, each as an id and a status, such as {@code getPet 404}
     */
    public record Coverage(int operations, List<String> missedOperations, int responses, List<String> missedResponses) {
        /** Copies the lists. */
        public Coverage {
            missedOperations = List.copyOf(missedOperations);
            missedResponses = List.copyOf(missedResponses);
        }

        /** Returns the share of operations that were called, from 0 to 1. */
        public double operationShare() {
            return operations == 0 ? 1 : (double) (operations - missedOperations.size()) / operations;
        }

        /** Returns the share of declared responses that were seen, from 0 to 1. */
        public double responseShare() {
            return responses == 0 ? 1 : (double) (responses - missedResponses.size()) / responses;
        }
    }

    /** Lists the operations of a {@link ContractReport}. Not thread-safe. */
    public static final class Builder {
        private final String title;
        private final List<OperationTally.Declared> declared = new ArrayList<>();

        private Builder(String title) {
            this.title = requireNonNull(title, "title");
        }

        /** Adds an operation. Its responses are keys such as {@code 200}, {@code 4XX} and {@code default}. */
        public Builder operation(
                String id, String method, String path, List<String> basePaths, List<String> responses) {
            declared.add(new OperationTally.Declared(id, method, path, List.copyOf(basePaths), List.copyOf(responses)));
            return this;
        }

        /** Returns an empty report. */
        public ContractReport build() {
            return new ContractReport(new Tally(title, declared, Tally.Setup.NONE, Retention.MASKED));
        }
    }
}
