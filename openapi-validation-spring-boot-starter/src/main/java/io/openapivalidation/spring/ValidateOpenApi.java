package io.openapivalidation.spring;

import io.openapivalidation.servlet.Mode;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how a controller's operations are checked, and with {@code openapi.validation.scope=annotated} that they are. It
 * wins over every property but those under {@code openapi.validation.operations}. On a method it takes the place of the
 * one on its class, from which it inherits the mode and the sample rate.
 *
 * <p>A marked method that matches no operation of the document stops start-up.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ValidateOpenApi {
    /** The mode, as in {@code mode = Mode.LOG_ONLY}: one at most. By default it is inherited. */
    Mode[] mode() default {};

    /** The share of exchanges that are checked, from 0 to 1. By default it is inherited. */
    double sampleRate() default Double.NaN;

    /** Whether requests are checked. Security handlers run either way. */
    boolean request() default true;

    /** Whether responses are checked. */
    boolean response() default true;

    /**
     * The operation to check against, for a method whose path is not the document's. Path variables are paired by name, or
     * else by position. By default the operation is found from the shape of the path.
     */
    String operationId() default "";
}
