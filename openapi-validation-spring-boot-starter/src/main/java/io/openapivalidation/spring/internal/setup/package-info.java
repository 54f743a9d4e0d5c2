/** Stops start-up with a description and an action. */
@NullMarked
package io.openapivalidation.spring.internal.setup;

import org.jspecify.annotations.NullMarked;
