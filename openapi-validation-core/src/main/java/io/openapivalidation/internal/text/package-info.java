/** Small text tools that every layer needs. */
@NullMarked
package io.openapivalidation.internal.text;

import org.jspecify.annotations.NullMarked;
