package io.openapivalidation.internal.schema.acceptor;

import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.schema.evaluation.Evaluator;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The acceptors of one document, each built on first use. Thread-safe. */
public final class Acceptors {
    private record Key(Set<Schema> schemas, Set<Schema> decided) {}

    private final Map<Key, Acceptor> acceptors = new ConcurrentHashMap<>();
    private final JsonReader reader;
    private final Evaluator evaluator;

    public Acceptors(JsonReader reader, Evaluator evaluator) {
        this.reader = reader;
        this.evaluator = evaluator;
    }

    public Acceptor of(Schema schema) {
        return of(List.of(schema));
    }

    Acceptor of(Collection<Schema> schemas) {
        return of(schemas, Set.of());
    }

    /** Takes also the schemas whose discriminator has already made its choice. */
    Acceptor of(Collection<Schema> schemas, Set<Schema> decided) {
        return acceptors.computeIfAbsent(
                new Key(Set.copyOf(schemas), Set.copyOf(decided)),
                key -> new Acceptor(this, key.schemas(), key.decided()));
    }

    JsonReader reader() {
        return reader;
    }

    Evaluator evaluator() {
        return evaluator;
    }
}
