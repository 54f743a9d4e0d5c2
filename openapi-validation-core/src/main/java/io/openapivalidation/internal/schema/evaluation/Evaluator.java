package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.path.PathType;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.schema.model.SchemaCompiler;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.UncheckedReason;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks canonical values with networknt. Each {@link Schema} becomes one small networknt schema, in which every
 * subschema is a {@link Link}. networknt never sees a reference, so it never loads anything. Thread-safe.
 */
public final class Evaluator {
    private static final NodePath ROOT = new NodePath(PathType.JSON_POINTER);

    /** With rules that may ignore violations, this many are looked at before the rest count as a limit. */
    private static final int MAX_RULED_FAULTS = 10_000;

    private final SchemaRegistry registry;
    private final com.networknt.schema.Schema empty;
    private final Rules rules;
    private final int maxViolations;
    private final Map<Schema, com.networknt.schema.Schema> translated = new ConcurrentHashMap<>();
    private final Map<Schema, com.networknt.schema.Schema> withoutMembers = new ConcurrentHashMap<>();
    private final Demands demands = new Demands();

    public Evaluator(SchemaCompiler compiler, Function<Node, String> specRefs, Limits limits) {
        this.rules = new Rules(specRefs);
        this.maxViolations = limits.maxViolations();
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .regularExpressionFactory(source -> compiler.pattern(source)::find)
                .build();
        this.registry = SchemaRegistry.withDialect(
                com.networknt.schema.dialect.Dialect.builder(Dialects.getDraft202012())
                        .keyword(new OwnKeyword(Translation.LINK))
                        .keyword(new OwnKeyword(Translation.ASSERTIONS))
                        .build(),
                builder -> builder.schemaRegistryConfig(config));
        this.empty = registry.getSchema(JsonNodeFactory.instance.objectNode());
    }

    /** Returns whether the value is valid, or throws {@link LimitExceededException}. */
    public boolean accepts(Schema schema, JsonNode value) {
        return evaluate(schema, value, new Evaluation(this, 1, Foreknowledge.NONE)) == null;
    }

    /** Returns what {@link #accepts} does, but throws {@link LimitExceededException} where a flaw leaves a doubt. */
    public boolean acceptsForCertain(Schema schema, JsonNode value) {
        Evaluation evaluation = new Evaluation(this, 1, Foreknowledge.NONE);
        Failure failure = evaluate(schema, value, evaluation);
        if (evaluation.passedInDoubt()) {
            throw new LimitExceededException("is left to the evaluator");
        }
        return failure == null;
    }

    /** Adds the value's violations, or throws {@link LimitExceededException}. */
    public void check(Schema schema, JsonNode value, Subject subject, Findings findings) {
        check(schema, value, Foreknowledge.NONE, subject, findings);
    }

    /** Adds the same violations, but passes over what is known to be valid. */
    public void check(Schema schema, JsonNode value, Foreknowledge known, Subject subject, Findings findings) {
        Evaluation evaluation = new Evaluation(this, findings.hasRules() ? MAX_RULED_FAULTS : maxViolations, known);
        Failure failure = evaluate(schema, value, evaluation);
        if (failure == null ? evaluation.passedInDoubt() : evaluation.metFlaw()) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        }
        if (failure != null) {
            new Explanation(rules, demands, subject).explain(failure, findings);
            if (evaluation.skipped() && !findings.hasErrors()) {
                throw new LimitExceededException("must have at most " + MAX_RULED_FAULTS + " tolerated faults");
            }
        }
    }

    private @Nullable Failure evaluate(Schema schema, JsonNode value, Evaluation evaluation) {
        // Only this overload readies a context, and on the empty schema it does nothing else.
        empty.validate(evaluation, value);
        try {
            return evaluation.evaluate(schema, value, ROOT);
        } catch (StackOverflowError e) {
            throw new LimitExceededException("must be nested less deeply");
        }
    }

    com.networknt.schema.Schema translate(Schema schema, boolean withMembers) {
        Map<Schema, com.networknt.schema.Schema> cache = withMembers ? translated : withoutMembers;
        com.networknt.schema.Schema known = cache.get(schema);
        if (known == null) {
            known = registry.getSchema(withMembers ? Translation.of(schema) : Translation.withoutMembers(schema));
            known.initializeValidators();
            cache.put(schema, known);
        }
        return known;
    }
}
