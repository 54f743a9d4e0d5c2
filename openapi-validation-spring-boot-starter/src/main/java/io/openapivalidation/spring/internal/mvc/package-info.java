/** What the filter needs to know about Spring MVC. */
@NullMarked
package io.openapivalidation.spring.internal.mvc;

import org.jspecify.annotations.NullMarked;
