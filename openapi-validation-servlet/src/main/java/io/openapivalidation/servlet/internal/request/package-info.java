/** Gets at a request's body without taking it from the application. */
@NullMarked
package io.openapivalidation.servlet.internal.request;

import org.jspecify.annotations.NullMarked;
