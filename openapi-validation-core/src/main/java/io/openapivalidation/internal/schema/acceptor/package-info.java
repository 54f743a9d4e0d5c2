/** The fast path: says that a value is valid straight from its bytes, with no tree. It reports nothing; whatever it does not accept goes to the evaluator. */
@NullMarked
package io.openapivalidation.internal.schema.acceptor;

import org.jspecify.annotations.NullMarked;
