package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * One broken keyword, in words, before it is given a subject.
 *
 * @param demand the rest of the sentence after the value's name
 * @param branches for a choice that nothing matched, its failed branches, the nearest miss first
 */
record Fault(List<Object> path, String keyword, String demand, Node rule, List<Failure> branches) {

    static Fault at(Failure failure, String keyword, String demand) {
        Node schema = failure.schema().node();
        return new Fault(
                failure.path(), keyword, demand, schema.has(keyword) ? schema.get(keyword) : schema, List.of());
    }

    Fault onProperty(String name) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(name);
        return new Fault(longer, keyword, demand, rule, branches);
    }

    Fault withBranches(List<Failure> failed) {
        return new Fault(path, keyword, demand, rule, failed);
    }
}
