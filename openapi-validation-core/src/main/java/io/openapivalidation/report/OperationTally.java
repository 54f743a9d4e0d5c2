package io.openapivalidation.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The counts of one operation. Thread-safe, without locks. */
final class OperationTally {

    record Declared(String id, String method, String path, List<String> basePaths, List<String> responses) {}

    final Declared declared;
    final LongAdder seen = new LongAdder();
    final LongAdder checked = new LongAdder();
    final LongAdder requestsChecked = new LongAdder();
    final LongAdder responsesChecked = new LongAdder();
    final LongAdder invalid = new LongAdder();
    final Map<String, LongAdder> responses = new LinkedHashMap<>();

    /** By name, so that a reason from a later release survives a merge. */
    final Map<String, LongAdder> unchecked = new ConcurrentHashMap<>();

    final ViolationGroups violations = new ViolationGroups();

    OperationTally(Declared declared) {
        this.declared = declared;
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
        return counters;
    }

    void record(RecordedExchange exchange) {
        seen.increment();
        if (exchange.request() != null) {
            requestsChecked.increment();
        }
        if (exchange.response() != null) {
            responsesChecked.increment();
        }
        if (exchange.request() != null || exchange.response() != null) {
            checked.increment();
        }
        for (UncheckedReason reason : exchange.unchecked()) {
            addUnchecked(reason.name(), 1);
        }
        LongAdder response = exchange.status() == 0 ? null : response(exchange.status());
        if (response != null) {
            response.increment();
        }
        List<Violation> found = exchange.violations();
        if (!found.isEmpty()) {
            invalid.increment();
            violations.record(found, exchange.time());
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
        other.violations.sorted().forEach(violations::add);
    }

    /** Enforcing would refuse what is past a limit, so that counts against an operation too. */
    boolean isReady(int minExchanges) {
        return Math.min(requestsChecked.sum(), responsesChecked.sum()) >= Math.max(1, minExchanges)
                && invalid.sum() == 0
                && !unchecked.containsKey(UncheckedReason.OVER_LIMIT.name());
    }
}
