package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.limit.LimitExceededException;

/**
 * Judges one value of a known type. Verdicts are exact, since {@code not} and {@code oneOf} turn a no into a yes; a step that
 * cannot tell throws {@link LimitExceededException}.
 */
interface Step {
    /**
     * Judges the scalar that was just read, or the object or array that is next. After a yes, all of that has been read and is
     * well-formed. After a no, a scan that {@linkplain Scan#goesOn goes on} is either still before it or past it.
     */
    boolean accepts(Scan scan);

    /** Judges a canonical value. */
    boolean accepts(JsonNode value);

    static LimitExceededException cannotTell() {
        return new LimitExceededException("is left to the evaluator");
    }
}
