/** A document as swagger's typed model. */
@NullMarked
package io.openapivalidation.internal.model;

import org.jspecify.annotations.NullMarked;
