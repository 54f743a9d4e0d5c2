package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.keyword.AbstractKeywordValidator;
import com.networknt.schema.keyword.Keyword;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.path.NodePath;

/** A keyword whose value, in the translated schema, is the Java object that checks it. */
record OwnKeyword(String name) implements Keyword {

    interface Check {
        void check(Evaluation evaluation, JsonNode value, NodePath location);
    }

    @Override
    public String getValue() {
        return name;
    }

    @Override
    public KeywordValidator newValidator(
            SchemaLocation place, JsonNode holder, com.networknt.schema.Schema parent, SchemaContext context) {
        Check check = (Check) ((POJONode) holder).getPojo();
        return new AbstractKeywordValidator(name, holder, place) {
            @Override
            public void validate(ExecutionContext evaluation, JsonNode value, JsonNode root, NodePath location) {
                check.check((Evaluation) evaluation, value, location);
            }
        };
    }
}
