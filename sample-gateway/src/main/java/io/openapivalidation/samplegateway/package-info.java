/** A gateway in front of the bookshop. */
@NullMarked
package io.openapivalidation.samplegateway;

import org.jspecify.annotations.NullMarked;
