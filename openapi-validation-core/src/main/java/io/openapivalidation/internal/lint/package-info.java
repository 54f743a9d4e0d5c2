/** The checks of a document itself. */
@NullMarked
package io.openapivalidation.internal.lint;

import org.jspecify.annotations.NullMarked;
