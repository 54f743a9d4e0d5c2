/** From a method and a URL to an operation, through a tree of segments. */
@NullMarked
package io.openapivalidation.internal.routing;

import org.jspecify.annotations.NullMarked;
