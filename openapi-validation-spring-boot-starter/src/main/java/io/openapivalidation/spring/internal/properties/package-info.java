/** The properties under {@code openapi.validation}, and their binding. */
@NullMarked
package io.openapivalidation.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
