/** Metrics, and the Actuator endpoint. */
@NullMarked
package io.openapivalidation.spring.internal.monitoring;

import org.jspecify.annotations.NullMarked;
