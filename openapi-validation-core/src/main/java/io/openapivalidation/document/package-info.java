/** Reads, lints, walks, writes and shows OpenAPI documents. */
@NullMarked
package io.openapivalidation.document;

import org.jspecify.annotations.NullMarked;
