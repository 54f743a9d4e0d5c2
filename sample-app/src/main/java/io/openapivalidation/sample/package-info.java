/** A small bookshop API that shows the starter. */
@NullMarked
package io.openapivalidation.sample;

import org.jspecify.annotations.NullMarked;
