package io.openapivalidation.internal.tally;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The counts of many exchanges with one API. Thread-safe; what is read while exchanges are recorded may be a count behind. */
public final class Tally {

    /**
     * What is known of the application, beside its traffic.
     *
     * @param errorResponsesEnforced whether enforcing would also replace a bad 4xx or 5xx response
     */
    public record Setup(
            Set<String> operationsWithoutController,
            Set<String> controllersWithoutOperation,
            boolean errorResponsesEnforced) {
        public static final Setup NONE = new Setup(Set.of(), Set.of(), false);

        Setup plus(Setup other) {
            return new Setup(
                    union(operationsWithoutController, other.operationsWithoutController),
                    union(controllersWithoutOperation, other.controllersWithoutOperation),
                    errorResponsesEnforced || other.errorResponsesEnforced);
        }

        private static Set<String> union(Set<String> some, Set<String> more) {
            Set<String> all = new TreeSet<>(some);
            all.addAll(more);
            return all;
        }
    }

    final UndocumentedRoutes undocumented;

    /** The lines that saved reports gave for their rules. */
    final Map<String, SourceLine> storedLines = new ConcurrentHashMap<>();

    private final String title;
    private final Setup setup;
    private final Map<String, OperationTally> operations = new LinkedHashMap<>();
    private volatile Function<String, Optional<SourceLine>> document = specRef -> Optional.empty();

    public Tally(String title, Collection<OperationTally.Declared> declared, Setup setup, Retention retention) {
        this.title = title;
        this.setup = Setup.NONE.plus(setup);
        Map<String, OperationTally.Declared> byId = new LinkedHashMap<>();
        declared.forEach(operation -> byId.merge(operation.id(), operation, OperationTally.Declared::withResponsesOf));
        byId.forEach((id, operation) -> operations.put(id, new OperationTally(operation, retention)));
        this.undocumented = new UndocumentedRoutes(new PathFolder(operations.values()), retention);
    }

    public static Tally of(TallyHandle report) {
        return report.tally;
    }

    public static Tally merge(List<Tally> tallies) {
        Tally sum = new Tally(
                tallies.isEmpty() ? "" : tallies.get(0).title,
                tallies.stream().flatMap(tally -> tally.declared().stream()).toList(),
                tallies.stream().map(Tally::setup).reduce(Setup.NONE, Setup::plus),
                Retention.MASKED);
        tallies.forEach(sum::add);
        tallies.stream().findFirst().ifPresent(first -> sum.findLinesIn(first.document));
        return sum;
    }

    /** Adds the counts of a tally whose operations are all known here. */
    private void add(Tally other) {
        for (OperationTally operation : other.operations()) {
            requireNonNull(operations.get(operation.declared.id())).add(operation);
            for (ViolationGroup group : operation.groups()) {
                String specRef = group.cause().placeOf(group);
                other.lineOf(specRef).ifPresent(line -> storedLines.putIfAbsent(specRef, line));
            }
        }
        other.routes().forEach(route -> undocumented.routeFor(route.key()).add(route));
    }

    /** Returns an empty tally of the same operations. */
    public Tally emptied(Retention retention) {
        return new Tally(title, declared(), setup, retention);
    }

    /** Takes what finds the line for a {@code specRef}. It is asked only when a report is written. */
    public void findLinesIn(Function<String, Optional<SourceLine>> document) {
        this.document = document;
    }

    public Optional<SourceLine> lineOf(String specRef) {
        return document.apply(specRef).or(() -> Optional.ofNullable(storedLines.get(specRef)));
    }

    /** An exchange whose operation is not known counts as an undocumented route. */
    public void record(TalliedExchange exchange) {
        OperationTally operation = operations.get(exchange.operationId());
        if (operation != null) {
            operation.record(exchange);
        } else {
            undocumented.record(exchange);
        }
    }

    public String title() {
        return title;
    }

    public Setup setup() {
        return setup;
    }

    public Collection<OperationTally> operations() {
        return Collections.unmodifiableCollection(operations.values());
    }

    private List<OperationTally.Declared> declared() {
        return operations.values().stream().map(OperationTally::declared).toList();
    }

    public List<RouteTally> routes() {
        return undocumented.sorted();
    }

    /** Returns how many exchanges have drifted, those with served routes that the document lacks included. */
    public long drifted() {
        return operations.values().stream().mapToLong(OperationTally::drifted).sum()
                + routes().stream()
                        .filter(route -> route.key().served())
                        .mapToLong(route -> route.occurrences.count())
                        .sum();
    }

    /** Returns nothing for an operation that is ready to enforce. */
    public Set<Blocker> blockers(OperationTally operation, int minExchanges) {
        return Blocker.of(operation, minExchanges, setup.errorResponsesEnforced());
    }

    OperationTally operation(String id) {
        return requireNonNull(operations.get(id));
    }
}
