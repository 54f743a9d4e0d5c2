package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.TreeMemory;
import io.openapivalidation.internal.schema.acceptor.Acceptor;
import io.openapivalidation.internal.schema.acceptor.Screening;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks values against one schema: the acceptor first, and the evaluator for whatever that does not accept. Its methods
 * throw {@code LimitExceededException} past a limit. Thread-safe.
 */
public final class CompiledSchema {
    private final Schemas schemas;
    private final Lazy<Schema> schema;
    private final Lazy<Optional<Acceptor>> acceptor;
    private final Lazy<Shape> shape;
    private final Lazy<Boolean> reachesFlaw;

    CompiledSchema(Schemas schemas, Supplier<Schema> source) {
        this.schemas = schemas;
        this.schema = new Lazy<>(source);
        this.acceptor = new Lazy<>(() -> schemas.acceptor(schema()));
        this.shape = new Lazy<>(() -> schemas.shape(List.of(schema())));
        this.reachesFlaw = new Lazy<>(() -> schemas.reachesFlaw(schema().node()));
    }

    /** Adds the violations of JSON text, or throws {@code MalformedException}. */
    public void check(Utf8 json, Subject subject, Findings findings) {
        Optional<Acceptor> fast = acceptor.get();
        Screening screening = fast.isEmpty() ? null : fast.get().screen(json);
        if (screening == null || !screening.isValid()) {
            TreeMemory.holding(json.length(), () -> findViolations(json, screening, subject, findings));
        }
    }

    private void findViolations(Utf8 json, @Nullable Screening screening, Subject subject, Findings findings) {
        // A report says whether a flaw was met, be it in a valid part, so with flaws nothing can be passed over.
        if (screening == null || reachesFlaw.get()) {
            schemas.evaluator().check(schema(), schemas.reader().read(json), subject, findings);
        } else {
            schemas.evaluator().check(schema(), screening.tree(), screening, subject, findings);
        }
    }

    /** Adds the violations of a value that is canonical. */
    public void check(JsonNode value, Subject subject, Findings findings) {
        if (!acceptsQuickly(value)) {
            schemas.evaluator().check(schema(), value, subject, findings);
        }
    }

    /** Returns whether a value that is canonical is valid. */
    public boolean accepts(JsonNode value) {
        return acceptsQuickly(value) || schemas.evaluator().accepts(schema(), value);
    }

    private boolean acceptsQuickly(JsonNode value) {
        Optional<Acceptor> fast = acceptor.get();
        return fast.isPresent() && fast.get().accepts(value);
    }

    public Schema schema() {
        return schema.get();
    }

    public Shape shape() {
        return shape.get();
    }
}
