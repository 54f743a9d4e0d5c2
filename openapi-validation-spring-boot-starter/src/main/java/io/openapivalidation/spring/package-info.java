/** The Spring Boot starter. It is set up by the properties under {@code openapi.validation}. */
@NullMarked
package io.openapivalidation.spring;

import org.jspecify.annotations.NullMarked;
