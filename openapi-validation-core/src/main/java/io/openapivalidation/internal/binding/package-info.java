/** Checks values under the names that a web framework binds them to. */
@NullMarked
package io.openapivalidation.internal.binding;

import org.jspecify.annotations.NullMarked;
