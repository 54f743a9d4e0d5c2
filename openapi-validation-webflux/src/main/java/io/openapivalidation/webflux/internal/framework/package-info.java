/** What the starter tells the filter about the application behind it. */
@NullMarked
package io.openapivalidation.webflux.internal.framework;

import org.jspecify.annotations.NullMarked;
