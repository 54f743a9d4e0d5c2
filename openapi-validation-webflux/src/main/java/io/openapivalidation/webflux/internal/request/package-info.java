/** Gives a request's body to its check, and then to the application. */
@NullMarked
package io.openapivalidation.webflux.internal.request;

import org.jspecify.annotations.NullMarked;
