package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.schema.model.Schema;

/** Stands for a subschema: it is translated on first use, and its errors come back as one {@link Failure}. */
record Link(String keyword, Schema target, Reach reach) implements OwnKeyword.Check {

    enum Reach {
        SAME_VALUE,
        REQUIRED_MEMBER,

        TRIED_MEMBER
    }

    @Override
    public void check(Evaluation evaluation, JsonNode value, NodePath location) {
        Failure failure = switch (reach) {
            case SAME_VALUE -> evaluation.evaluate(target, value, location);
            case REQUIRED_MEMBER -> evaluation.evaluateRequiredMember(target, value, location, false);

            case TRIED_MEMBER -> evaluation.evaluateMember(target, value, location, false);
        };
        if (failure != null) {
            evaluation.addError(failure.asError(keyword));
        } else {
            evaluation.notePass(keyword, value);
        }
    }
}
