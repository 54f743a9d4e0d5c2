/** The spellings of a request's path, and patterns for them. */
@NullMarked
package io.openapivalidation.enforcement.internal.path;

import org.jspecify.annotations.NullMarked;
