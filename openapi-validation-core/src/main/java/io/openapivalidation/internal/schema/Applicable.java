package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the schemas that apply to one value: those that hold together, and of each choice the branches that it meets. */
public final class Applicable {
    private final Schemas schemas;
    private final JsonNode value;
    private final Set<Schema> found = new LinkedHashSet<>();
    private final Deque<List<Schema>> openChoices = new ArrayDeque<>();

    /** Follows everything but {@code oneOf} and {@code anyOf}, which are left {@linkplain #nextChoice() open}. */
    public Applicable(Schemas schemas, JsonNode value, Collection<Schema> roots) {
        this.schemas = schemas;
        this.value = value;
        roots.forEach(this::add);
    }

    /** Returns the schemas that apply, with each choice settled by what the value is now. */
    public static Set<Schema> to(JsonNode value, Collection<Schema> roots, Schemas schemas) {
        Applicable applicable = new Applicable(schemas, value, roots);
        for (List<Schema> choice = applicable.nextChoice(); choice != null; choice = applicable.nextChoice()) {
            choice.stream().filter(applicable::accepts).forEach(applicable::add);
        }
        return applicable.found;
    }

    public static List<Schema> ofProperty(Collection<Schema> applying, String name) {
        List<Schema> found = new ArrayList<>();
        applying.forEach(schema -> schema.keywords().properties().addSchemasFor(name, found));
        return found;
    }

    public static List<Schema> ofItem(Collection<Schema> applying, int index) {
        return applying.stream()
                .flatMap(schema -> Stream.ofNullable(schema.keywords().items().schemaAt(index)))
                .toList();
    }

    public Set<Schema> found() {
        return found;
    }

    /** Removes and returns the branches of an open choice; null if there is none. */
    public @Nullable List<Schema> nextChoice() {
        return openChoices.poll();
    }

    public void add(@Nullable Schema schema) {
        if (schema == null || !found.add(schema)) {
            return;
        }
        Keywords.InPlace inPlace = schema.keywords().inPlace();
        inPlace.allOf().forEach(this::add);
        Stream.of(inPlace.anyOf(), inPlace.oneOf())
                .filter(branches -> !branches.isEmpty())
                .forEach(openChoices::add);
        inPlace.dependent().forEach((name, dependent) -> add(value.has(name) ? dependent : null));
        Keywords.Condition condition = inPlace.condition();
        if (condition != null) {
            add(accepts(condition.test()) ? condition.then() : condition.otherwise());
        }
        Discriminator discriminator = inPlace.discriminator();
        if (discriminator != null) {
            Schema chosen = value.isObject()
                    ? discriminator.select(value.get(discriminator.property()))
                    : discriminator.forOtherTypes();
            if (chosen == null && value.isObject()) {
                openChoices.add(List.copyOf(discriminator.choices().values()));
            }
            add(chosen);
        }
    }

    private boolean accepts(Schema schema) {
        return schemas.compiled(schema).accepts(value);
    }
}
