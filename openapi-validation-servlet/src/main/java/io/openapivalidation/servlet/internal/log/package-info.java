/** Log lines that hold no submitted value and that no client can multiply at will. */
@NullMarked
package io.openapivalidation.servlet.internal.log;

import org.jspecify.annotations.NullMarked;
