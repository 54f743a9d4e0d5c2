package io.openapivalidation.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Sums up many exchanges: what disagrees with the document, and which operations can be enforced. Get one from {@code
 * OpenApiValidator.newContractReport()}.
 *
 * <p>Thread-safe. Recording takes no lock, and what is written while exchanges are recorded may be a count behind. Its
 * memory is bounded whatever clients send, and it holds the names of parameters and properties but no submitted value.
 */
public final class ContractReport {
    /** How many checked exchanges an operation needs, by default, before it is proposed for enforcement. */
    public static final int DEFAULT_MIN_EXCHANGES = 100;

    final String title;
    final List<OperationTally> operations;
    final UndocumentedRoutes undocumented;
    final Set<String> operationsWithoutController;
    final Set<String> controllersWithoutOperation;
    private final Map<String, OperationTally> byId = new HashMap<>();

    ContractReport(
            String title,
            Collection<OperationTally> operations,
            Set<String> operationsWithoutController,
            Set<String> controllersWithoutOperation) {
        this.title = title;
        this.operations = List.copyOf(operations);
        this.undocumented = new UndocumentedRoutes(new PathFolder(operations));
        this.operationsWithoutController = new TreeSet<>(operationsWithoutController);
        this.controllersWithoutOperation = new TreeSet<>(controllersWithoutOperation);
        operations.forEach(operation -> byId.put(operation.declared.id(), operation));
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
        return ContractJson.read(json);
    }

    /** Returns a new report with the sums of these, such as those of a service's replicas. */
    public static ContractReport merge(List<ContractReport> reports) {
        Builder builder = builder(reports.isEmpty() ? "" : reports.get(0).title);
        for (ContractReport report : reports) {
            report.operations.forEach(operation -> builder.add(operation.declared));
            builder.withoutController.addAll(report.operationsWithoutController);
            builder.withoutOperation.addAll(report.controllersWithoutOperation);
        }
        ContractReport sum = builder.build();
        for (ContractReport report : reports) {
            report.operations.forEach(operation ->
                    requireNonNull(sum.byId.get(operation.declared.id())).add(operation));
            sum.undocumented.add(report.undocumented);
        }
        return sum;
    }

    /** Returns the title of the document. */
    public String title() {
        return title;
    }

    /** Counts an exchange. One whose operation this report does not know counts as an undocumented route. */
    public void record(RecordedExchange exchange) {
        OperationTally operation = byId.get(exchange.operationId());
        if (operation != null) {
            operation.record(exchange);
        } else {
            undocumented.record(exchange);
        }
    }

    /** Returns a copy that also says where the document and an application's controllers do not pair up. */
    public ContractReport withUnmatched(
            Collection<String> operationsWithoutController, Collection<String> controllersWithoutOperation) {
        ContractReport unmatched = new ContractReport(
                title, List.of(), Set.copyOf(operationsWithoutController), Set.copyOf(controllersWithoutOperation));
        return merge(List.of(this, unmatched));
    }

    /** Returns whether any exchange disagreed with the document, or went to a route that it lacks. */
    public boolean hasDrift() {
        return !undocumented.routes.isEmpty() || operations.stream().anyMatch(operation -> operation.invalid.sum() > 0);
    }

    /**
     * Returns the ids of the operations that are safe to enforce: at least this many requests and as many responses were
     * checked, and none was invalid or past a limit.
     */
    public List<String> readyToEnforce(int minExchanges) {
        return operations.stream()
                .filter(operation -> operation.isReady(minExchanges))
                .map(operation -> operation.declared.id())
                .toList();
    }

    /** Returns how much of the document the exchanges have touched. */
    public Coverage coverage() {
        List<String> missedOperations = new ArrayList<>();
        List<String> missedResponses = new ArrayList<>();
        int responses = 0;
        for (OperationTally operation : operations) {
            if (operation.seen.sum() == 0) {
                missedOperations.add(operation.declared.id());
            }
            responses += operation.responses.size();
            operation.responses.forEach((key, count) -> {
                if (count.sum() == 0) {
                    missedResponses.add(operation.declared.id() + " " + key);
                }
            });
        }
        return new Coverage(operations.size(), missedOperations, responses, missedResponses);
    }

    /** Returns the report in its stored form, which has a version number. */
    public String toJson() {
        return ContractJson.write(this);
    }

    /** Returns one self-contained page, with no scripts. See {@link #readyToEnforce} for {@code minExchanges}. */
    public String toHtml(int minExchanges) {
        return new ContractPage(this, minExchanges).render();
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
        private final Map<String, OperationTally.Declared> declared = new LinkedHashMap<>();
        private final Set<String> withoutController = new HashSet<>();
        private final Set<String> withoutOperation = new HashSet<>();

        private Builder(String title) {
            this.title = requireNonNull(title, "title");
        }

        /** Adds an operation. Its responses are keys such as {@code 200}, {@code 4XX} and {@code default}. */
        public Builder operation(
                String id, String method, String path, List<String> basePaths, List<String> responses) {
            add(new OperationTally.Declared(id, method, path, List.copyOf(basePaths), List.copyOf(responses)));
            return this;
        }

        /** Replicas in the middle of a deployment may declare different responses. */
        private void add(OperationTally.Declared operation) {
            declared.merge(
                    operation.id(),
                    operation,
                    (first, second) -> new OperationTally.Declared(
                            first.id(),
                            first.method(),
                            first.path(),
                            first.basePaths(),
                            Stream.concat(first.responses().stream(), second.responses().stream())
                                    .distinct()
                                    .toList()));
        }

        /** Returns an empty report. */
        public ContractReport build() {
            return new ContractReport(
                    title,
                    declared.values().stream().map(OperationTally::new).toList(),
                    withoutController,
                    withoutOperation);
        }
    }
}
