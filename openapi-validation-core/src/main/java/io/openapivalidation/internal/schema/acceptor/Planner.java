package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.evaluation.Evaluator;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans how values of one type are judged against a set of schemas. Knowing the type settles most choices at once. */
final class Planner {
    private final Acceptors acceptors;
    private final Demand demand;
    private final JsonType type;
    private final Set<Schema> merged = new LinkedHashSet<>();
    private final List<TrialStep.Trial> trials = new ArrayList<>();
    private final List<Set<JsonNode>> listsOfChoices = new ArrayList<>();

    /** Plans the step that looks at one property first. What else is demanded is planned again after that. */
    private @Nullable Supplier<Step> lookFirst;

    Planner(Acceptors acceptors, Demand demand, JsonType type) {
        this.acceptors = acceptors;
        this.demand = demand;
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
        return Optional.ofNullable(ListedValues.of(List.of(keywords)))
                .map(values -> values.stream().anyMatch(value -> JsonType.of(value) == type));
    }

    Step plan() {
        if (!demand.schemas().stream().allMatch(this::merge)) {
            return Settled.NO;
        }
        List<Keywords> all = merged.stream().map(Schema::keywords).toList();
        if (all.stream().anyMatch(keywords -> needsEvaluator(keywords, type))) {
            return handOver(acceptors.evaluator(), demand.schemas());
        }
        if (lookFirst != null) {
            return lookFirst.get();
        }
        Set<JsonNode> allowed = ListedValues.of(all, listsOfChoices);
        Step own = switch (type) {
            case OBJECT -> new ObjectStep(acceptors, merged);
            case ARRAY -> new ArrayStep(acceptors, merged);
            case STRING -> TextStep.of(all, allowed);
            case INTEGER, NUMBER -> NumberStep.of(all, allowed);
            case BOOLEAN, NULL -> allowed == null ? Settled.YES : new ValueStep(type, allowed::contains);
        };
        return trials.isEmpty()
                ? own
                : new TrialStep(type, trials, own, all.stream().allMatch(this::ignoresMembers));
    }

    private boolean ignoresMembers(Keywords keywords) {
        return type == JsonType.OBJECT
                ? keywords.properties().equals(Keywords.Properties.NONE)
                : keywords.items().equals(Keywords.Items.NONE);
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
            trials.add(verdicts -> !verdicts.test(excluded));
        }
        if (inPlace.condition() != null) {
            trials.add(conditionTrial(inPlace.condition()));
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
        List<Schema> narrowed = demand.narrowed().get(branches);
        List<Schema> open = narrowed != null
                ? narrowed
                : branches.stream().filter(this::mayAccept).toList();
        if (open.size() < 2) {
            return open.isEmpty() ? branches.isEmpty() : merge(open.get(0));
        }
        if (!type.isContainer() && type != JsonType.NULL && open.stream().allMatch(ListedValues::areAllThatIsAsked)) {
            listsOfChoices.add(ListedValues.ofChoice(open, exactlyOne));
            return true;
        }
        Tag tag = (type == JsonType.OBJECT && narrowed == null) ? Tag.of(open) : null;
        if (tag != null) {
            lookFirst = () -> tag.step(left -> acceptors.of(demand.narrowing(branches, left)));
            return true;
        }
        List<Acceptor> candidates = open.stream().map(acceptors::of).toList();
        int enough = exactlyOne ? 2 : 1;
        trials.add(verdicts -> {
            int matches = 0;
            for (int i = 0; i < candidates.size() && matches < enough; i++) {
                matches += verdicts.test(candidates.get(i)) ? 1 : 0;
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
        if (!demand.decided().contains(schema)) {
            lookFirst = TagStep.canSeek(discriminator.property())
                    ? () -> TagStep.ofDiscriminator(acceptors, demand, schema)
                    : () -> handOver(acceptors.evaluator(), demand.schemas());
        }
        return true;
    }

    private TrialStep.Trial conditionTrial(Keywords.Condition condition) {
        Acceptor test = acceptors.of(condition.test());
        Acceptor then = acceptors.of(Stream.ofNullable(condition.then()).toList());
        Acceptor otherwise =
                acceptors.of(Stream.ofNullable(condition.otherwise()).toList());
        return verdicts -> verdicts.test(verdicts.test(test) ? then : otherwise);
    }

    private Step handOver(Evaluator evaluator, Set<Schema> schemas) {
        return new ValueStep(
                type, value -> schemas.stream().allMatch(schema -> evaluator.acceptsForCertain(schema, value)));
    }
}
