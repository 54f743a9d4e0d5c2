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
        boolean needsOrder = members.size() > 1 && !declared.isEmpty();
        if (needsOrder) {
            declared.forEach((name, schema) -> check("properties", schema, members.get(name), name));
        }
        members.forEach((step, member) -> {
            if (step instanceof Integer index) {
                String keyword = index < keywords.items().prefix().size() ? "prefixItems" : "items";
                check(keyword, keywords.items().schemaAt(index), member, step);
                return;
            }
            Schema own = declared.get(step.toString());
            if (own == null) {
                check("additionalProperties", keywords.properties().additional(), member, step);
            } else if (!needsOrder) {
                check("properties", own, member, step);
            }
        });
    }

    private void check(String keyword, @Nullable Schema schema, @Nullable JsonNode member, Object step) {
        if (schema == null || member == null) {
            return;
        }
        NodePath place = step instanceof Integer index ? location.append(index) : location.append(step.toString());
        Failure failure = evaluation.evaluateRequiredMember(schema, member, place, true);
        if (failure == null) {
            evaluation.notePass(keyword, member);
        } else {
            failed.add(new Failure.Nested(keyword, failure));
        }
    }
}
