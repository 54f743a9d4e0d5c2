package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates some members of a value, in the order in which networknt would meet them among all the others.
 *
 * @param failed receives the failures
 */
record SuspectMembers(Evaluation evaluation, NodePath location, List<Failure.Nested> failed) {
    /** Takes a schema without {@code patternProperties}. */
    void check(Map<Object, JsonNode> members, Keywords keywords) {
        Map<String, Schema> declared = keywords.properties().declared();
        for (Object name : members.size() > 1 ? declared.keySet() : members.keySet()) {
            JsonNode member = members.get(name);
            if (member != null && name instanceof String property && declared.containsKey(property)) {
                check("properties", declared.get(property), member, location.append(property));
            }
        }
        for (Map.Entry<Object, JsonNode> member : members.entrySet()) {
            if (member.getKey() instanceof Integer index) {
                String keyword = index < keywords.items().prefix().size() ? "prefixItems" : "items";
                check(keyword, keywords.items().schemaAt(index), member.getValue(), location.append(index));
            } else if (member.getKey() instanceof String name && !declared.containsKey(name)) {
                check(
                        "additionalProperties",
                        keywords.properties().additional(),
                        member.getValue(),
                        location.append(name));
            }
        }
    }

    private void check(String keyword, @Nullable Schema schema, JsonNode member, NodePath place) {
        if (schema == null) {
            return;
        }
        Failure failure = evaluation.evaluateRequiredMember(schema, member, place, true);
        if (failure == null) {
            evaluation.notePass(keyword, member);
        } else {
            failed.add(new Failure.Nested(keyword, failure));
        }
    }
}
