/** Regular expressions with the meaning of ECMA-262 and a bounded cost. */
@NullMarked
package io.openapivalidation.internal.schema.pattern;

import org.jspecify.annotations.NullMarked;
