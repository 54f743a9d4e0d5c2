package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One broken keyword, in words, before it is given a subject.
 *
 * @param demand the rest of the sentence after the value's name
 * @param schema the one that has the keyword
 * @param branches for a choice that nothing matched, its failed branches, the nearest miss first
 * @param value the value at the path, which may be missing
 * @param site the schema that the value's container applies to it, as it is written there; null for the whole value
 */
record Fault(
        List<Object> path,
        String keyword,
        String demand,
        Schema schema,
        List<Failure> branches,
        JsonNode value,
        @Nullable Site site) {

    static Fault at(Failure failure, String keyword, String demand) {
        return new Fault(failure.path(), keyword, demand, failure.schema(), List.of(), failure.value(), null);
    }

    Fault onProperty(String name) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(name);
        return new Fault(longer, keyword, demand, schema, branches, value.path(name), site);
    }

    Fault withBranches(List<Failure> failed) {
        return new Fault(path, keyword, demand, schema, failed, value, site);
    }

    Fault withSite(@Nullable Site applied) {
        return new Fault(path, keyword, demand, schema, branches, value, applied);
    }
}
