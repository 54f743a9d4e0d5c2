/** A document compiled to operations, and the order in which a request's parts are checked. */
@NullMarked
package io.openapivalidation.internal.operation;

import org.jspecify.annotations.NullMarked;
