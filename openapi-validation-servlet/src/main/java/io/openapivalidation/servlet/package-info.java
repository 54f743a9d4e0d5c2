/** A servlet filter that holds requests and responses to an OpenAPI document: start at {@link OpenApiValidationFilter}. */
@NullMarked
package io.openapivalidation.servlet;

import org.jspecify.annotations.NullMarked;
