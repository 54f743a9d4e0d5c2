/** Filters for Spring WebFlux, Spring Cloud Gateway and {@code WebClient}, and the hooks that they call. */
@NullMarked
package io.openapivalidation.webflux;

import org.jspecify.annotations.NullMarked;
