package io.openapivalidation.internal.schema.acceptor;

import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.schema.evaluation.Evaluator;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The acceptors of one document, each built on first use. Thread-safe. */
public final class Acceptors {
    private final Map<Demand, Acceptor> acceptors = new ConcurrentHashMap<>();
    private final Map<Schema, Acceptor> ofOneSchema = new ConcurrentHashMap<>();
    private final JsonReader reader;
    private final Evaluator evaluator;

    public Acceptors(JsonReader reader, Evaluator evaluator) {
        this.reader = reader;
        this.evaluator = evaluator;
    }

    public Acceptor of(Schema schema) {
        Acceptor known = ofOneSchema.get(schema);
        return known != null ? known : ofOneSchema.computeIfAbsent(schema, key -> of(List.of(key)));
    }

    Acceptor of(Collection<Schema> schemas) {
        return of(Demand.of(schemas));
    }

    Acceptor of(Demand demand) {
        Acceptor known = acceptors.get(demand);
        return known != null ? known : acceptors.computeIfAbsent(demand, key -> new Acceptor(this, key));
    }

    JsonReader reader() {
        return reader;
    }

    Evaluator evaluator() {
        return evaluator;
    }
}
