/** Registers the filter with a servlet container. */
@NullMarked
package io.openapivalidation.spring.internal.servlet;

import org.jspecify.annotations.NullMarked;
