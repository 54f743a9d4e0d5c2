/** The document that springdoc generates for the application. */
@NullMarked
package io.openapivalidation.spring.internal.springdoc;

import org.jspecify.annotations.NullMarked;
