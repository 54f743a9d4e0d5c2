package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.evaluation.Evaluator;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans how values of one type are judged against a set of schemas. Knowing the type settles most choices at once. */
final class Planner {
    private static final Step REFUSE = tokens -> false;

    private final Acceptors acceptors;
    private final Set<Schema> schemas;
    private final Set<Schema> decided;
    private final JsonType type;
    private final Set<Schema> merged = new LinkedHashSet<>();

    /** The tests that need a reading of their own. */
    private final List<Step> trials = new ArrayList<>();

    private @Nullable Schema undecided;

    Planner(Acceptors acceptors, Set<Schema> schemas, Set<Schema> decided, JsonType type) {
        this.acceptors = acceptors;
        this.schemas = schemas;
        this.decided = decided;
        this.type = type;
    }

    /** Returns whether a schema has a keyword or a flaw for this type that only the evaluator knows. */
    static boolean needsEvaluator(Keywords keywords, JsonType type) {
        if (keywords.flawedFor().contains(type)) {
            return true;
        }
        Keywords.Properties properties = keywords.properties();
        boolean listed = listsType(keywords, type).orElse(false);
        return switch (type) {
            case ARRAY ->
                listed
                        || keywords.items().contains() != null
                        || keywords.items().unevaluated() != null;
            case OBJECT ->
                listed
                        || properties.names() != null
                        || properties.unevaluated() != null
                        || !properties.dependentRequired().isEmpty()
                        || !keywords.inPlace().dependent().isEmpty();
            default -> false;
        };
    }

    /** Returns whether {@code enum} and {@code const} allow a value of the type; empty if there is neither. */
    private static Optional<Boolean> listsType(Keywords keywords, JsonType type) {
        return Optional.ofNullable(allowedByAll(List.of(keywords)))
                .map(values -> values.stream().anyMatch(value -> JsonType.of(value) == type));
    }

    Step plan() {
        if (!schemas.stream().allMatch(this::merge)) {
            return REFUSE;
        }
        List<Keywords> all = merged.stream().map(Schema::keywords).toList();
        if (all.stream().anyMatch(keywords -> needsEvaluator(keywords, type))) {
            return handOver(acceptors.evaluator(), schemas);
        }
        if (undecided != null) {
            return new DiscriminatorStep(acceptors, schemas, decided, undecided);
        }
        Step own = switch (type) {
            case OBJECT -> new ObjectStep(acceptors, all);
            case ARRAY -> new ArrayStep(acceptors, all);
            case STRING -> new TextStep(all);
            case INTEGER, NUMBER -> new NumberStep(all);
            case BOOLEAN, NULL -> literalStep(all);
        };
        return trials.isEmpty() ? own : after(List.copyOf(trials), own);
    }

    /** Adds a schema and all that follow from it; returns false if no value of the type can meet them. */
    private boolean merge(Schema schema) {
        Keywords keywords = schema.keywords();
        if (type == JsonType.NULL && keywords.admitsNull()) {
            return true;
        }
        if (!mayAccept(schema)) {
            return false;
        }
        if (!merged.add(schema)) {
            return true;
        }
        Keywords.InPlace inPlace = keywords.inPlace();
        if (inPlace.not() != null) {
            Acceptor excluded = acceptors.of(inPlace.not());
            trials.add(tokens -> !tokens.tryWith(excluded));
        }
        if (inPlace.condition() != null) {
            trials.add(conditionStep(inPlace.condition()));
        }
        return inPlace.allOf().stream().allMatch(this::merge)
                && mergeChoice(inPlace.anyOf(), false)
                && mergeChoice(inPlace.oneOf(), true)
                && mergeDiscriminator(schema, inPlace.discriminator());
    }

    private boolean mayAccept(Schema schema) {
        Keywords keywords = schema.keywords();
        return (type == JsonType.NULL && keywords.admitsNull())
                || (keywords.refusal() == null
                        && keywords.values().types().contains(type)
                        && listsType(keywords, type).orElse(true)
                        && keywords.inPlace().allOf().stream().allMatch(this::mayAccept));
    }

    private boolean mergeChoice(List<Schema> branches, boolean exactlyOne) {
        List<Schema> open = branches.stream().filter(this::mayAccept).toList();
        if (open.size() < 2) {
            return open.isEmpty() ? branches.isEmpty() : merge(open.get(0));
        }
        List<Acceptor> candidates = open.stream().map(acceptors::of).toList();
        int enough = exactlyOne ? 2 : 1;
        trials.add(tokens -> {
            int matches = 0;
            for (int i = 0; i < candidates.size() && matches < enough; i++) {
                matches += tokens.tryWith(candidates.get(i)) ? 1 : 0;
            }
            return matches == 1;
        });
        return true;
    }

    private boolean mergeDiscriminator(Schema schema, @Nullable Discriminator discriminator) {
        if (discriminator == null) {
            return true;
        }
        if (type != JsonType.OBJECT) {
            return discriminator.forOtherTypes() == null || merge(discriminator.forOtherTypes());
        }
        if (!decided.contains(schema)) {
            undecided = schema;
        }
        return true;
    }

    private Step conditionStep(Keywords.Condition condition) {
        Acceptor test = acceptors.of(condition.test());
        Acceptor then = acceptors.of(Stream.ofNullable(condition.then()).toList());
        Acceptor otherwise =
                acceptors.of(Stream.ofNullable(condition.otherwise()).toList());
        return tokens -> tokens.tryWith(tokens.tryWith(test) ? then : otherwise);
    }

    private static Step literalStep(List<Keywords> all) {
        Set<JsonNode> allowed = allowedByAll(all);
        return allowed == null ? tokens -> true : tokens -> allowed.contains(tokens.read());
    }

    /** Returns the values that every {@code enum} and {@code const} allows; null if there is neither. */
    static @Nullable Set<JsonNode> allowedByAll(List<Keywords> all) {
        List<Set<JsonNode>> lists = new ArrayList<>();
        for (Keywords keywords : all) {
            Optional.ofNullable(keywords.values().allowed()).ifPresent(lists::add);
            Optional.ofNullable(keywords.values().constant()).map(Set::of).ifPresent(lists::add);
        }
        if (lists.isEmpty()) {
            return null;
        }
        Set<JsonNode> common = new HashSet<>(lists.get(0));
        lists.forEach(common::retainAll);
        return common;
    }

    private static Step handOver(Evaluator evaluator, Set<Schema> schemas) {
        return tokens -> {
            JsonNode value = tokens.read();
            return schemas.stream().allMatch(schema -> evaluator.acceptsForCertain(schema, value));
        };
    }

    private static Step after(List<Step> trials, Step own) {
        return tokens -> {
            for (Step trial : trials) {
                if (!trial.accepts(tokens)) {
                    return false;
                }
            }
            return own.accepts(tokens);
        };
    }
}
