/** Holds back or copies what the application writes. */
@NullMarked
package io.openapivalidation.webflux.internal.response;

import org.jspecify.annotations.NullMarked;
