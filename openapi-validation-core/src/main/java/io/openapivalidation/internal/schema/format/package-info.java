/** The checks behind the {@code format} keyword. */
@NullMarked
package io.openapivalidation.internal.schema.format;

import org.jspecify.annotations.NullMarked;
