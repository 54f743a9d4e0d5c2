/** Sets the filter up from its init parameters. */
@NullMarked
package io.openapivalidation.servlet.internal.webxml;

import org.jspecify.annotations.NullMarked;
