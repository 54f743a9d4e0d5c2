/** Which operation a request is checked as, and in which modes. */
@NullMarked
package io.openapivalidation.enforcement.internal.routing;

import org.jspecify.annotations.NullMarked;
