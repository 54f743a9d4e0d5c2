package io.openapivalidation.internal.schema.acceptor;

import java.io.IOException;

/** Judges one value of a known type. */
@FunctionalInterface
interface Step {
    /**
     * Returns the exact verdict on the value at the current token, since {@code not} and {@code oneOf} turn a no into a
     * yes; a step that cannot tell throws. After a yes, the parser is on the value's last token.
     */
    boolean accepts(Tokens tokens) throws IOException;
}
