/** The authority on values: networknt evaluates each schema, and its errors are put into our words. */
@NullMarked
package io.openapivalidation.internal.schema.evaluation;

import org.jspecify.annotations.NullMarked;
