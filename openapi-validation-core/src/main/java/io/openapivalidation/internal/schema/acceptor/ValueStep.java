package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import java.util.function.Predicate;

/** Judges a value as a tree. */
record ValueStep(JsonType type, Predicate<JsonNode> test) implements Step {

    @Override
    public boolean accepts(Scan scan) {
        return test.test(scan.read(type));
    }

    @Override
    public boolean accepts(JsonNode value) {
        return test.test(value);
    }
}
