/** Removes from a response what its schema does not let out. */
@NullMarked
package io.openapivalidation.internal.strip;

import org.jspecify.annotations.NullMarked;
