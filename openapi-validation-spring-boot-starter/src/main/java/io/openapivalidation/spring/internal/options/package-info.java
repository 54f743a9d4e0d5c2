/** Turns properties, annotations and beans into the options that a filter enforces. */
@NullMarked
package io.openapivalidation.spring.internal.options;

import org.jspecify.annotations.NullMarked;
