package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates some members of a value, in the order in which networknt would meet them among all the others. */
final class SuspectMembers {
    private SuspectMembers() {}

    /** Takes a schema without {@code patternProperties}. */
    static void check(Map<Object, JsonNode> members, Keywords keywords, Evaluation evaluation, NodePath location) {
        Map<String, Schema> declared = keywords.properties().declared();
        for (Object name : members.size() > 1 ? declared.keySet() : members.keySet()) {
            JsonNode member = members.get(name);
            if (member != null && name instanceof String property && declared.containsKey(property)) {
                check("properties", declared.get(property), member, evaluation, location.append(property));
            }
        }
        members.forEach((step, member) -> {
            if (step instanceof Integer index) {
                String keyword = index < keywords.items().prefix().size() ? "prefixItems" : "items";
                check(keyword, keywords.items().schemaAt(index), member, evaluation, location.append(index));
            } else if (!declared.containsKey(step.toString())) {
                Schema additional = keywords.properties().additional();
                check("additionalProperties", additional, member, evaluation, location.append(step.toString()));
            }
        });
    }

    private static void check(
            String keyword, @Nullable Schema schema, JsonNode member, Evaluation evaluation, NodePath location) {
        if (schema != null) {
            new Link(keyword, schema, Link.Reach.SUSPECT_MEMBER).check(evaluation, member, location);
        }
    }
}
