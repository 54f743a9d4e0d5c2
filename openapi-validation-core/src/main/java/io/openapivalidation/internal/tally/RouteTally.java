package io.openapivalidation.internal.tally;

import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.Observation;
import io.openapivalidation.internal.evidence.Sketch;
import java.util.List;

/** The calls of one route that the document lacks. Thread-safe. */
public final class RouteTally {

    /** A route that the application serves is drift; one that it answers with 404 is mostly a scanner. */
    public record Key(String method, String path, boolean served) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    final Occurrences occurrences = new Occurrences();
    final ViolationGroups messages;

    private final Key key;

    RouteTally(Key key, Retention retention) {
        this.key = key;
        this.messages = new ViolationGroups(retention);
    }

    void record(TalliedExchange exchange) {
        occurrences.addOne(exchange.time());
        if (!key.served()) {
            return;
        }
        if (Origin.ofRequest(exchange.status()).isEvidence()) {
            messages.record(Evidence.remarksOf(exchange.request()), Origin.ACCEPTED_REQUEST, exchange.time());
        }
        List<Observation> response = Evidence.remarksOf(exchange.response());
        messages.record(
                response.isEmpty() ? List.of(Observation.ofStatus(exchange.status(), "", Sketch.NONE)) : response,
                Origin.ofResponse(exchange.status()),
                exchange.time());
    }

    void add(RouteTally other) {
        occurrences.add(other.occurrences);
        other.groups().forEach(messages::add);
    }

    public Key key() {
        return key;
    }

    public Occurrences occurrences() {
        return occurrences;
    }

    /** Returns what an operation for this route would have to declare. */
    public List<ViolationGroup> groups() {
        return messages.sorted();
    }
}
