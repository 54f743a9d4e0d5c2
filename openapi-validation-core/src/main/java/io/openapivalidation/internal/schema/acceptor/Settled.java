package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;

/** A verdict that follows from the type alone. Only a scalar is accepted so, since it has been read already. */
enum Settled implements Step {
    YES,
    NO;

    @Override
    public boolean accepts(Scan scan) {
        return this == YES;
    }

    @Override
    public boolean accepts(JsonNode value) {
        return this == YES;
    }
}
