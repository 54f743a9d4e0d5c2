/** Work that is put off until first use, so that a large document loads quickly. */
@NullMarked
package io.openapivalidation.internal.lazy;

import org.jspecify.annotations.NullMarked;
