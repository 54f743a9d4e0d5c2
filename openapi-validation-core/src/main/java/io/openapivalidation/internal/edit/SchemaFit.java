package io.openapivalidation.internal.edit;

import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.Applicable;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How well a schema describes the values of a {@link Sketch}, counted in properties.
 *
 * @param agreeing those that it declares with the type that came
 * @param conflicting those that it forbids or gives another type, and those that it requires in vain
 * @param unknown those that it allows without naming them
 */
record SchemaFit(int agreeing, int conflicting, int unknown) {
    private static final SchemaFit NOTHING = new SchemaFit(0, 0, 0);

    /** Choices within choices multiply, and the first levels tell enough. */
    private static final int MAX_DEPTH = 5;

    static SchemaFit of(Schema schema, Sketch sketch) {
        return of(List.of(schema), sketch, 0);
    }

    /** Returns whether the schema is meant for such values, though it may need edits. */
    boolean isAlike() {
        return agreeing > 2 * conflicting || (conflicting == 0 && unknown == 0);
    }

    /** Returns whether it is safe to use a schema from elsewhere for them. */
    boolean isConvincing() {
        return conflicting == 0 && agreeing > unknown;
    }

    int score() {
        return agreeing - conflicting;
    }

    private static SchemaFit of(List<Schema> roots, Sketch sketch, int depth) {
        if (depth > MAX_DEPTH) {
            return NOTHING;
        }
        Set<Schema> schemas = new LinkedHashSet<>();
        roots.forEach(root -> addWithConjuncts(root, schemas));
        if (schemas.stream()
                .anyMatch(schema -> "writeOnly".equals(schema.keywords().refusal()))) {
            // The schema is meant all the same, and another one would hide the leak.
            return NOTHING;
        }
        if (schemas.stream().anyMatch(schema -> refuses(schema.keywords(), sketch))) {
            return new SchemaFit(0, weight(sketch), 0);
        }
        SchemaFit fit = sketch.items() == null ? NOTHING : of(Applicable.ofItem(schemas, 0), sketch.items(), depth + 1);
        for (Map.Entry<String, Sketch> property : sketch.properties().entrySet()) {
            List<Schema> own = Applicable.ofProperty(schemas, property.getKey());
            SchemaFit inner = of(own, property.getValue(), depth + 1);
            fit = fit.plus(
                    own.isEmpty()
                            ? new SchemaFit(0, 0, 1)
                            : inner.plus(new SchemaFit(inner.score() < 0 ? 0 : 1, 0, 0)));
        }
        for (Schema schema : schemas) {
            fit = fit.plus(new SchemaFit(0, missing(schema.keywords(), sketch), 0))
                    .plus(ofBestBranch(schema.keywords(), sketch, depth));
        }
        return fit;
    }

    private static SchemaFit ofBestBranch(Keywords keywords, Sketch sketch, int depth) {
        return Stream.concat(keywords.inPlace().oneOf().stream(), keywords.inPlace().anyOf().stream())
                .map(branch -> of(List.of(branch), sketch, depth + 2))
                .max(Comparator.comparingInt(SchemaFit::score))
                .orElse(NOTHING);
    }

    private static void addWithConjuncts(Schema schema, Set<Schema> schemas) {
        if (schemas.add(schema)) {
            schema.keywords().inPlace().allOf().forEach(conjunct -> addWithConjuncts(conjunct, schemas));
        }
    }

    /** A null is so common a drift that it says nothing about whether the schema is meant. */
    private static boolean refuses(Keywords keywords, Sketch sketch) {
        return keywords.refusal() != null
                || sketch.types().stream()
                        .anyMatch(type -> type != JsonType.NULL
                                && !keywords.values().types().contains(type));
    }

    private static int missing(Keywords keywords, Sketch sketch) {
        return sketch.types().contains(JsonType.OBJECT)
                ? (int) keywords.properties().required().stream()
                        .filter(name -> !sketch.properties().containsKey(name))
                        .count()
                : 0;
    }

    private static int weight(Sketch sketch) {
        return 1 + sketch.properties().size();
    }

    private SchemaFit plus(SchemaFit other) {
        return new SchemaFit(agreeing + other.agreeing, conflicting + other.conflicting, unknown + other.unknown);
    }
}
