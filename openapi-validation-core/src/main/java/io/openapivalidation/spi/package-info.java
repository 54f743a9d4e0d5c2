/** What users plug in: formats, body decoders and security handlers. */
@NullMarked
package io.openapivalidation.spi;

import org.jspecify.annotations.NullMarked;
