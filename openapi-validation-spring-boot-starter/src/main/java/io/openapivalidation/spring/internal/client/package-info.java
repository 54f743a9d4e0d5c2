/** Moves the bytes of the calls that {@code RestClient} and {@code RestTemplate} make. */
@NullMarked
package io.openapivalidation.spring.internal.client;

import org.jspecify.annotations.NullMarked;
