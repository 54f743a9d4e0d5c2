/** Schemas of every dialect in one resolved form. References, {@code nullable}, {@code discriminator}, {@code readOnly} and {@code writeOnly} are decided here, so the engines above know nothing of OpenAPI. */
@NullMarked
package io.openapivalidation.internal.schema.model;

import org.jspecify.annotations.NullMarked;
