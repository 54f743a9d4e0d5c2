/** The filter in a WebFlux application or a Spring Cloud Gateway, and what it needs to know about them. */
@NullMarked
package io.openapivalidation.spring.internal.reactive;

import org.jspecify.annotations.NullMarked;
