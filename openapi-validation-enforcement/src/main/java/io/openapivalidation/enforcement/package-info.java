/** The settings and results that the servlet filter, the WebFlux filter and the checks of outgoing calls have in common. */
@NullMarked
package io.openapivalidation.enforcement;

import org.jspecify.annotations.NullMarked;
