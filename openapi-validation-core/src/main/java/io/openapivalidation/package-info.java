/** Checks HTTP requests and responses against an OpenAPI document. Start at {@link io.openapivalidation.OpenApiValidator}. */
@NullMarked
package io.openapivalidation;

import org.jspecify.annotations.NullMarked;
