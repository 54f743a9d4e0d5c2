/** How an application reads a request's parameters where that differs from how the document does. */
@NullMarked
package io.openapivalidation.enforcement.internal.binding;

import org.jspecify.annotations.NullMarked;
