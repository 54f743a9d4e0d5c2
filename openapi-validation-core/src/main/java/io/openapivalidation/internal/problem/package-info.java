/** The body of a refusal. */
@NullMarked
package io.openapivalidation.internal.problem;

import org.jspecify.annotations.NullMarked;
