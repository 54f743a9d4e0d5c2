/** Memory for bodies, bounded for each body and across all exchanges. */
@NullMarked
package io.openapivalidation.servlet.internal.buffer;

import org.jspecify.annotations.NullMarked;
