package io.openapivalidation.internal.suggest;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.OperationTally;
import io.openapivalidation.internal.tally.ViolationGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The traffic that speaks for one edit. */
final class Support {
    final Set<Cause.Key> causes = new LinkedHashSet<>();
    final List<ViolationGroup> groups = new ArrayList<>();

    private final Set<OperationTally> operations = new LinkedHashSet<>();

    void add(OperationTally operation, ViolationGroup group) {
        operations.add(operation);
        groups.add(group);
        causes.add(group.cause());
    }

    /** One exchange may show a fault in its request and in its response. */
    long exchanges() {
        Map<Boolean, Long> bySide = groups.stream()
                .collect(Collectors.partitioningBy(
                        group -> group.key().origin().isRequest(),
                        Collectors.summingLong(ViolationGroup::ownExchanges)));
        return Math.max(1, Collections.max(bySide.values()));
    }

    /** Returns how many exchanges of these operations were checked. */
    long checked() {
        return Math.max(
                exchanges(),
                operations.stream().mapToLong(OperationTally::checked).sum());
    }

    /** Takes the status of the responses that could have shown the fault, or 0 for any exchange. */
    double share(int status) {
        long possible = status == 0
                ? checked()
                : operations.stream()
                        .mapToLong(operation -> operation.responsesLike(status))
                        .sum();
        return (double) exchanges() / Math.max(1, possible);
    }

    boolean inResponses() {
        return groups.stream().anyMatch(group -> !group.key().origin().isRequest());
    }

    Sketch sketch() {
        return groups.stream().map(ViolationGroup::sketch).reduce(Sketch.NONE, Sketch::plus);
    }

    List<JsonNode> samples() {
        return groups.stream()
                .map(group -> group.key().sample())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    List<String> operationIds() {
        return operations.stream()
                .map(operation -> operation.declared().id())
                .distinct()
                .toList();
    }

    String message() {
        return new Cause(
                        groups.get(0).cause(),
                        List.of(new Cause.Instance(operations.iterator().next(), groups.get(0))))
                .message();
    }
}
