/** A servlet filter that validates requests and responses against an OpenAPI document: start at {@link OpenApiValidationFilter}. */
@NullMarked
package io.openapivalidation.servlet;

import org.jspecify.annotations.NullMarked;
