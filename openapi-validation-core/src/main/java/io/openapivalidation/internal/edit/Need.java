package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.tree.Node;
import java.util.List;

/**
 * One thing that the document would have to allow.
 *
 * @param rule where the document forbids it; the place may hold nothing any more
 * @param endpoint one of the operations that it was seen in
 * @param samples the values or sizes that were seen; empty if the source keeps none
 * @param share how many of the messages that could have shown it did, from 0 to 1
 */
public record Need(
        String keyword,
        Facts facts,
        Node rule,
        Endpoint endpoint,
        boolean inResponses,
        Sketch sketch,
        List<JsonNode> samples,
        double share) {

    boolean always() {
        return share >= 1;
    }

    /** Returns the schema that holds the rule. */
    Node schema() {
        return rule.name().equals(keyword) ? requireNonNull(rule.parent()) : rule;
    }
}
