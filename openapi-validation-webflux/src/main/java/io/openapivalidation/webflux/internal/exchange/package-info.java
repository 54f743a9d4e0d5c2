/** Leads a request through the checks. */
@NullMarked
package io.openapivalidation.webflux.internal.exchange;

import org.jspecify.annotations.NullMarked;
