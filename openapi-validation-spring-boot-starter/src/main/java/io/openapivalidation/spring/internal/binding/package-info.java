/** Works out which of a request's values Spring gives to a controller method, and under which names. */
@NullMarked
package io.openapivalidation.spring.internal.binding;

import org.jspecify.annotations.NullMarked;
