/** The bounds on what one message may cost. */
@NullMarked
package io.openapivalidation.internal.limit;

import org.jspecify.annotations.NullMarked;
