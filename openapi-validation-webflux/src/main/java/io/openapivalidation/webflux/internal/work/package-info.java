/** Decides which thread runs a step, so that no event loop waits. */
@NullMarked
package io.openapivalidation.webflux.internal.work;

import org.jspecify.annotations.NullMarked;
