/** Buffers for bodies, and the bound on all of them together. */
@NullMarked
package io.openapivalidation.enforcement.internal.memory;

import org.jspecify.annotations.NullMarked;
