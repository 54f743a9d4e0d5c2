/** The schemas of a document, as the rest of the validator uses them. Start at {@link io.openapivalidation.internal.schema.Schemas}. */
@NullMarked
package io.openapivalidation.internal.schema;

import org.jspecify.annotations.NullMarked;
