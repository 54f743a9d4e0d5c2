package io.openapivalidation.internal.schema.acceptor;

import io.openapivalidation.internal.schema.model.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The schemas that a value must meet, and what a look at one of its properties has settled.
 *
 * @param decided the schemas whose discriminator has made its choice
 * @param narrowed for the branches of a choice, those that can still match
 */
record Demand(Set<Schema> schemas, Set<Schema> decided, Map<List<Schema>, List<Schema>> narrowed) {

    static Demand of(Collection<Schema> schemas) {
        return new Demand(Set.copyOf(schemas), Set.of(), Map.of());
    }

    Demand deciding(Schema owner, Schema choice) {
        return new Demand(plus(schemas, choice), plus(decided, owner), narrowed);
    }

    Demand narrowing(List<Schema> branches, List<Schema> left) {
        Map<List<Schema>, List<Schema>> more = new HashMap<>(narrowed);
        more.put(branches, left);
        return new Demand(schemas, decided, Map.copyOf(more));
    }

    private static Set<Schema> plus(Set<Schema> schemas, Schema another) {
        Set<Schema> more = new HashSet<>(schemas);
        more.add(another);
        return Set.copyOf(more);
    }
}
