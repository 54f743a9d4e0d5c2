/** Leads an outgoing call through the checks. */
@NullMarked
package io.openapivalidation.webflux.internal.client;

import org.jspecify.annotations.NullMarked;
