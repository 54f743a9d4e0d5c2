package io.openapivalidation.internal.tally;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.EvidenceHandle;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The counts of one operation. Thread-safe, without locks. */
public final class OperationTally {

    /** What the document says of an operation. Its responses are keys such as {@code 200} and {@code 4XX}. */
    public record Declared(String id, String method, String path, List<String> basePaths, List<String> responses) {

        /** Replicas in the middle of a deployment may declare different responses. */
        public Declared withResponsesOf(Declared other) {
            List<String> all = Stream.concat(responses.stream(), other.responses.stream())
                    .distinct()
                    .toList();
            return new Declared(id, method, path, basePaths, all);
        }
    }

    final Declared declared;
    final LongAdder seen = new LongAdder();
    final LongAdder checked = new LongAdder();
    final LongAdder requestsChecked = new LongAdder();
    final LongAdder responsesChecked = new LongAdder();
    final LongAdder invalid = new LongAdder();
    final LongAdder drifted = new LongAdder();
    final Map<String, LongAdder> responses = new LinkedHashMap<>();

    /** By name, so that a reason from a later release survives a merge. */
    final Map<String, LongAdder> unchecked = new ConcurrentHashMap<>();

    final ViolationGroups violations;

    OperationTally(Declared declared, Retention retention) {
        this.declared = declared;
        this.violations = new ViolationGroups(retention);
        declared.responses().forEach(key -> responses.put(key, new LongAdder()));
    }

    /** Returns the counters that stand alone, under their stored names. */
    Map<String, LongAdder> counters() {
        Map<String, LongAdder> counters = new LinkedHashMap<>();
        counters.put("seen", seen);
        counters.put("checked", checked);
        counters.put("requestsChecked", requestsChecked);
        counters.put("responsesChecked", responsesChecked);
        counters.put("invalid", invalid);
        counters.put("drifted", drifted);
        return counters;
    }

    void record(TalliedExchange exchange) {
        seen.increment();
        if (exchange.request() != null) {
            requestsChecked.increment();
            record(exchange.request(), Origin.ofRequest(exchange.status()), exchange.time());
        }
        if (exchange.response() != null) {
            responsesChecked.increment();
            record(exchange.response(), Origin.ofResponse(exchange.status()), exchange.time());
        }
        if (exchange.request() != null || exchange.response() != null) {
            checked.increment();
        }
        for (Enum<?> reason : exchange.unchecked()) {
            addUnchecked(reason.name(), 1);
        }
        LongAdder response = exchange.status() == 0 ? null : response(exchange.status());
        if (response != null) {
            response.increment();
        }
        if (exchange.isInvalid()) {
            invalid.increment();
            drifted.add(exchange.hasDrifted() ? 1 : 0);
        }
    }

    private void record(EvidenceHandle report, Origin origin, Instant time) {
        violations.record(Evidence.faultsOf(report), origin, time);
        if (origin.isEvidence()) {
            violations.record(Evidence.remarksOf(report), origin, time);
        }
    }

    private @Nullable LongAdder response(int status) {
        LongAdder count = responses.get(Integer.toString(status));
        count = count != null ? count : responses.get(status / 100 + "XX");
        return count != null ? count : responses.get("default");
    }

    void addUnchecked(String reason, long count) {
        LongAdder known = unchecked.get(reason);
        (known != null ? known : unchecked.computeIfAbsent(reason, key -> new LongAdder())).add(count);
    }

    void add(OperationTally other) {
        Map<String, LongAdder> counters = counters();
        other.counters()
                .forEach((name, count) -> requireNonNull(counters.get(name)).add(count.sum()));
        other.responses.forEach(
                (key, count) -> requireNonNull(responses.get(key)).add(count.sum()));
        other.unchecked.forEach((reason, count) -> addUnchecked(reason, count.sum()));
        other.groups().forEach(violations::add);
    }

    public Declared declared() {
        return declared;
    }

    public long seen() {
        return seen.sum();
    }

    public long checked() {
        return checked.sum();
    }

    public long invalid() {
        return invalid.sum();
    }

    /** Returns how many of the invalid exchanges are not merely those of a bad client. */
    public long drifted() {
        return drifted.sum();
    }

    /** Returns how many responses fell under each declared key. */
    public Map<String, Long> responses() {
        return sums(responses);
    }

    /** Returns how many responses fell under the key that this status falls under. */
    public long responsesLike(int status) {
        LongAdder count = response(status);
        return count == null ? 0 : count.sum();
    }

    public Map<String, Long> unchecked() {
        return sums(new TreeMap<>(unchecked));
    }

    public List<ViolationGroup> groups() {
        return violations.sorted();
    }

    private static Map<String, Long> sums(Map<String, LongAdder> counters) {
        Map<String, Long> sums = new LinkedHashMap<>();
        counters.forEach((key, count) -> sums.put(key, count.sum()));
        return sums;
    }
}
