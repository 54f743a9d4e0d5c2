package io.openapivalidation.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a controller's method with the path and method of an operation, in place of {@code @RequestMapping}. It needs
 * {@code openapi.validation.routing.enabled=true}. An id that no document has stops start-up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OpenApiOperation {
    /** The {@code operationId}. */
    String value();
}
